#include "diag/diag.h"

#include <stdlib.h>

Diagnostics *diagnostics_new(Arena *arena) {
    Diagnostics *diagnostics = NEW(arena, Diagnostics);
    diagnostics->arena = diagnostics->key.arena = arena;
    return diagnostics;
}

Diagnostic *diag_new(Arena *arena, Level level, Code code, Site site, const char *format, ...) {
    Diagnostic *diagnostic = NEW(arena, Diagnostic);
    *diagnostic = (Diagnostic){.arena = arena, .level = level, .code = code, .site = site};
    va_list arguments;
    va_start(arguments, format);
    diagnostic->message = str_vformat(arena, format, arguments);
    va_end(arguments);
    return diagnostic;
}

static const char *path_of(const Diagnostic *diagnostic) {
    return diagnostic->site.source ? diagnostic->site.source->path : "";
}

static uint32_t offset_of(const Diagnostic *diagnostic) {
    return diagnostic->site.span ? diagnostic->site.span->start : 0;
}

// A span in JavaScript is known only once its source has been searched.
static void settle_span(const Diagnostic *diagnostic) {
    if (diagnostic->site.source && diagnostic->site.source->locate)
        site_place(diagnostic->site);
}

Diagnostic *diag_add(Diagnostics *diagnostics, Diagnostic *diagnostic) {
    settle_span(diagnostic);
    uint32_t numbers[] = {diagnostic->level, diagnostic->code, offset_of(diagnostic)};
    Buffer *key = &diagnostics->key;
    buffer_truncate(key, 0);
    buffer_write(key, numbers, sizeof numbers);
    buffer_write(key, path_of(diagnostic), strlen(path_of(diagnostic)) + 1);
    buffer_add(key, diagnostic->message);
    if (map_add_bytes(diagnostics->arena, &diagnostics->seen, key->data, key->length)) {
        PUSH(diagnostics->arena, diagnostics->list, diagnostic);
        diagnostics->counts[diagnostic->level]++;
    }
    return diagnostic;
}

void diag_add_all(Diagnostics *diagnostics, const Diagnostics *more) {
    for (size_t i = 0; i < more->list.count; i++)
        diag_add(diagnostics, more->list.items[i]);
}

void diag_note(Diagnostic *diagnostic, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *note = str_vformat(diagnostic->arena, format, arguments);
    va_end(arguments);
    PUSH(diagnostic->arena, diagnostic->notes, note);
}

void diag_help(Diagnostic *diagnostic, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    diagnostic->help = str_vformat(diagnostic->arena, format, arguments);
    va_end(arguments);
}

void diag_suggest(Diagnostic *diagnostic, const char *text, const char *detail) {
    Arena *arena = diagnostic->arena;
    PUSH(arena, diagnostic->suggestions,
         (Suggestion){str_copy(arena, text), str_copy(arena, detail)});
}

void diag_suggest_all(Diagnostic *diagnostic, const char *prefix, Strings names) {
    for (size_t i = 0; i < names.count; i++)
        diag_suggest(diagnostic, str_concat(diagnostic->arena, prefix, names.items[i], ""), NULL);
}

static int compare(const void *left, const void *right) {
    const Diagnostic *a = *(Diagnostic *const *)left, *b = *(Diagnostic *const *)right;
    if (a->level != b->level)
        return a->level < b->level ? -1 : 1;
    int by_path = strcmp(path_of(a), path_of(b));
    if (by_path)
        return by_path;
    if (offset_of(a) != offset_of(b))
        return offset_of(a) < offset_of(b) ? -1 : 1;
    return strcmp(a->message, b->message);
}

void diagnostics_sort(Diagnostics *diagnostics) {
    if (diagnostics->list.count)
        qsort(diagnostics->list.items, diagnostics->list.count, sizeof(Diagnostic *), compare);
}

const char *level_name(Level level) {
    return level == LEVEL_ERROR ? "error" : level == LEVEL_WARNING ? "warning" : "note";
}
