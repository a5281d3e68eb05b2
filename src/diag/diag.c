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

static const char *name_of(const Diagnostic *diagnostic) {
    return source_name(diagnostic->site.source);
}

static uint32_t offset_of(const Diagnostic *diagnostic) {
    const Span *span = site_span(diagnostic->site);
    return span ? span->start : 0;
}

// A script's spans may not have been found yet, so their addresses stand for them. What that keeps
// twice, diagnostics_sort drops.
static uintptr_t position_of(const Diagnostic *diagnostic) {
    Site site = diagnostic->site;
    return site.source && site.source->evaluated ? (uintptr_t)site.span : offset_of(diagnostic);
}

Diagnostic *diag_add(Diagnostics *diagnostics, Diagnostic *diagnostic) {
    uintptr_t numbers[] = {diagnostic->level, diagnostic->code, position_of(diagnostic)};
    Buffer *key = &diagnostics->key;
    buffer_truncate(key, 0);
    buffer_write(key, numbers, sizeof numbers);
    buffer_write(key, name_of(diagnostic), strlen(name_of(diagnostic)) + 1);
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
    int by_path = strcmp(name_of(a), name_of(b));
    if (by_path)
        return by_path;
    if (offset_of(a) != offset_of(b))
        return offset_of(a) < offset_of(b) ? -1 : 1;
    return strcmp(a->message, b->message);
}

static void drop_repeats(Diagnostics *diagnostics) {
    Map seen = {0};
    size_t kept = 0;
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        Diagnostic *each = diagnostics->list.items[i];
        if (map_add(diagnostics->arena, &seen,
                    str_format(diagnostics->arena, "%d %d %u %s\n%s", each->level, each->code,
                               (unsigned)offset_of(each), name_of(each), each->message)))
            diagnostics->list.items[kept++] = each;
        else
            diagnostics->counts[each->level]--;
    }
    diagnostics->list.count = kept;
}

void diagnostics_sort(Diagnostics *diagnostics) {
    drop_repeats(diagnostics);
    if (diagnostics->list.count)
        qsort(diagnostics->list.items, diagnostics->list.count, sizeof(Diagnostic *), compare);
}

const char *level_name(Level level) {
    static const char *const names[] = {
        [LEVEL_ERROR] = "error", [LEVEL_WARNING] = "warning", [LEVEL_NOTE] = "note"};
    return names[level];
}
