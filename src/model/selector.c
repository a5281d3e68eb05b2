#include "model/selector.h"

static const char *pattern_text(Arena *arena, const Pattern *pattern) {
    if (!pattern->also)
        return pattern->text;
    return str_concat(arena, pattern->text, " and ", pattern_text(arena, pattern->also));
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
        if (out.length)
            buffer_add(&out, ", within ");
        if (!selector->files.count)
            buffer_add(&out, "all files");
        buffer_add(&out, strings_join(arena, patterns_texts(arena, selector->files), ", "));
        if (selector->excluded.count)
            buffer_add(&out, " except ");
        buffer_add(&out, strings_join(arena, patterns_texts(arena, selector->excluded), ", "));
    }
    return buffer_text(&out);
}
