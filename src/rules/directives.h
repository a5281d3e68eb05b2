// Inline config comments: `eslint`, `eslint-disable` and its kin, `eslint-enable` and `eslint-env`.
// Their references belong to the root.
#pragma once

#include "model/options.h"

typedef struct {
    const char *name; // "eslint-disable-line"
    Span comment;
    Span arguments; // after the name, and before any " -- description"
} Directive;

typedef LIST(Directive) Directives;

// The directives of a source file, whose language its path tells.
Directives directives_find(Arena *arena, const char *path, const char *text, size_t length);
// Reports what is wrong with them. The source must outlive the diagnostics if any is reported.
void directives_check(Arena *arena, OptionChecker *checker, Rulebook *book, Source *source,
                      Directives directives);
