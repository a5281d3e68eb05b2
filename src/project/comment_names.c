#include "project/comment_names.h"

#include "syntax/loose.h"

#define SPACE " \t\r\n\v\f"

static Names read_list(Arena *arena, Source *source, Span arguments) {
    Names names = {0};
    const char *text = source->text;
    for (size_t at = arguments.start; at < arguments.end;) {
        const char *comma = memchr(text + at, ',', arguments.end - at);
        size_t start = at, end = comma ? (size_t)(comma - text) : arguments.end;
        at = end + 1;
        while (start < end && str_has_char(SPACE, text[start]))
            start++;
        while (end > start && str_has_char(SPACE, text[end - 1]))
            end--;
        if (end - start >= 2 && str_has_char("\"'", text[start]) && text[end - 1] == text[start]) {
            start++;
            end--;
        }
        if (start < end)
            PUSH(arena, names,
                 (Name){.text = str_slice(arena, text + start, end - start),
                        .site = site_at(source, start, end)});
    }
    return names;
}

static Names read_keys(Arena *arena, Source *source, Span arguments) {
    LooseError error;
    const Value *rules = loose_read(arena, source->text, arguments.start, arguments.end, &error);
    Names names = {0};
    for (size_t i = 0; i < value_count(rules); i++) {
        const Member *rule = &rules->items[i];
        PUSH(arena, names,
             (Name){.text = rule->key,
                    .site = site_at(source, rule->key_span.start, rule->key_span.end)});
    }
    return names;
}

Names comment_names(Arena *arena, Source *source, const Directive *directive) {
    Names names;
    if (str_eq(directive->name, "eslint"))
        names = read_keys(arena, source, directive->arguments);
    else
        names = read_list(arena, source, directive->arguments);
    Strings texts = {0};
    for (size_t i = 0; i < names.count; i++)
        PUSH(arena, texts, names.items[i].text);
    for (size_t i = 0; i < names.count; i++)
        names.items[i].beside = texts;
    return names;
}
