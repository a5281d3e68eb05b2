#include "model/selector.h"

static const char *pattern_text(Arena *arena, const Pattern *pattern) {
    return pattern->also
               ? str_concat(arena, pattern->text, " and ", pattern_text(arena, pattern->also))
               : pattern->text;
}

Strings patterns_texts(Arena *arena, Patterns patterns) {
    Strings texts = {0};
    for (size_t i = 0; i < patterns.count; i++)
        PUSH(arena, texts, pattern_text(arena, &patterns.items[i]));
    return texts;
}

const char *selector_label(Arena *arena, const Selector *selector) {
    Buffer out = {.arena = arena};
    for (; selector; selector = selector->outer) {
        buffer_add(&out, out.length ? ", within " : "");
        buffer_add(&out, selector->files.count ? "" : "all files");
        buffer_add(&out, strings_join(arena, patterns_texts(arena, selector->files), ", "));
        buffer_add(&out, selector->excluded.count ? " except " : "");
        buffer_add(&out, strings_join(arena, patterns_texts(arena, selector->excluded), ", "));
    }
    return buffer_text(&out);
}
