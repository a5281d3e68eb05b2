// Any YAML value can be a key, and JavaScript's keys are text.
#include "syntax/yaml_read.h"

#include "syntax/errors.h"
#include "syntax/json_write.h"

// Versions of js-yaml differ on lists that are longer than this.
enum { LIST_ITEMS = 20, LIST_BYTES = 255, MOST_WARNINGS = 20 };

// JavaScript's String(value); NULL for a list, and for a date, whose text depends on the time zone.
static const char *text_of(Arena *arena, const Value *value) {
    switch (value->kind) {
    case VALUE_STRING: return value->text;
    case VALUE_OBJECT: return "[object Object]";
    case VALUE_ARRAY:
    case VALUE_DATE: return NULL;
    default: return json_describe(arena, value);
    }
}

static const char *join(Arena *arena, const Value *list) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < list->count; i++) {
        const Value *item = list->items[i].value;
        const char *text = item->kind == VALUE_NULL ? "" : text_of(arena, item);
        if (!text || i == LIST_ITEMS || out.length + strlen(text) >= LIST_BYTES)
            return NULL;
        if (i > 0)
            buffer_char(&out, ',');
        buffer_add(&out, text);
    }
    return buffer_text(&out);
}

const char *yaml_key_name(Arena *arena, const Value *key, Source *source, Span span,
                          Diagnostics *diagnostics) {
    if (!value_is_container(key) && key->kind != VALUE_DATE)
        return text_of(arena, key);
    Site site = site_at(source, span.start, span.end);
    const char *name;
    if (key->kind == VALUE_ARRAY)
        name = join(arena, key);
    else if (key->kind == VALUE_OBJECT)
        name = text_of(arena, key);
    else
        name = key->text;
    // Whether js-yaml takes such a key with an anchor or a tag depends on the keys before it.
    if (!name || (value_is_container(key) && str_has_char("&!", source->text[span.start]))) {
        syntax_error(diagnostics, site, "a key must be text, not a list or a mapping",
                     "put the key in quotes");
        return NULL;
    }
    if (diagnostics->list.count >= MOST_WARNINGS)
        return name;
    const char *read_as = "the local time of day";
    if (key->kind != VALUE_DATE)
        read_as = json_quote(arena, name);
    diag_help(DIAG_WARNING(diagnostics, CODE_LOST_TEXT, site,
                           "this key is %s, which ESLint reads as %s", value_kind_name(key),
                           read_as),
              "put the key in quotes");
    return name;
}
