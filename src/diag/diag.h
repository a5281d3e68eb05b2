// Diagnostics as data. Drawing them is the job of src/report.
#pragma once

#include "base/map.h"
#include "base/source.h"
#include "base/str.h"
#include "diag/codes.h"

typedef enum { LEVEL_ERROR, LEVEL_WARNING, LEVEL_NOTE, LEVEL_COUNT } Level;

typedef struct {
    const char *text;   // to paste in place of what the diagnostic points at
    const char *detail; // may be NULL
} Suggestion;

typedef struct {
    Arena *arena;
    Level level;
    Code code;
    Site site;
    const char *message; // what is wrong, in one line
    Strings notes;       // the cause; a note that starts with a space is a list item
    LIST(Suggestion) suggestions;
    const char *heading;  // of the suggestions; NULL for "Did you mean"
    const char *help;     // the remedy; may be NULL
    bool help_is_outside; // the remedy needs no edit of the file that `site` is in
} Diagnostic;

typedef struct {
    Arena *arena;
    LIST(Diagnostic *) list;
    Map seen;                   // each problem is kept once, however often it is met
    Buffer key;                 // scratch space for `seen`
    size_t counts[LEVEL_COUNT]; // of those kept
} Diagnostics;

Diagnostics *diagnostics_new(Arena *arena);
// Makes a diagnostic that is not reported yet.
Diagnostic *diag_new(Arena *arena, Level level, Code code, Site site, const char *format, ...)
    PRINTF_LIKE(5);
// Reports it, unless the same was reported before. Either way the caller may go on adding to it.
Diagnostic *diag_add(Diagnostics *diagnostics, Diagnostic *diagnostic);
void diag_add_all(Diagnostics *diagnostics, const Diagnostics *more);

#define DIAG(diagnostics, level, code, site, ...)                                                  \
    diag_add((diagnostics), diag_new((diagnostics)->arena, (level), (code), (site), __VA_ARGS__))
#define DIAG_ERROR(diagnostics, ...) DIAG(diagnostics, LEVEL_ERROR, __VA_ARGS__)
#define DIAG_WARNING(diagnostics, ...) DIAG(diagnostics, LEVEL_WARNING, __VA_ARGS__)

void diag_note(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2);
void diag_help(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2);
void diag_suggest(Diagnostic *diagnostic, const char *text, const char *detail);
// Suggests each name with `prefix` before it.
void diag_suggest_all(Diagnostic *diagnostic, const char *prefix, Strings names);

// Errors first, then by file and place, each once. Scripts must have been located.
void diagnostics_sort(Diagnostics *diagnostics);
const char *level_name(Level level);
