#include "report/places.h"

// The item of "shortPaths" whose directory the text starts with, or NULL.
static const Value *short_path_at(const Value *short_paths, const char *text) {
    for (size_t i = 0; i < value_count(short_paths); i++) {
        const Value *item = short_paths->items[i].value;
        const char *path = value_get_text(item, "path");
        // Beside eslint-plugin-import, the same entry of the store can have eslint-plugin-import-x.
        if (str_starts(text, path) && !str_has_char("-_", text[strlen(path)]))
            return item;
    }
    return NULL;
}

const char *places_shorten(Arena *arena, const Value *short_paths, const char *text) {
    if (!short_paths || !strstr(text, "node_modules/."))
        return text;
    Buffer out = {.arena = arena};
    for (const char *at = text; *at;) {
        bool starts_word = at == text || str_has_char(" \t\n\"'`()<>,:", at[-1]);
        const Value *item = starts_word ? short_path_at(short_paths, at) : NULL;
        if (item) {
            buffer_add(&out, value_get_text(item, "shown"));
            at += strlen(value_get_text(item, "path"));
        } else {
            buffer_char(&out, *at++);
        }
    }
    return buffer_text(&out);
}

bool places_hide_path(const Value *short_paths, const char *path) {
    const Value *item = path ? short_path_at(short_paths, path) : NULL;
    return item && !value_truthy(value_get(item, "opens"));
}
