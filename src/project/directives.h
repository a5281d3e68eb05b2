// Finds inline config comments: `eslint`, `eslint-env`, `eslint-enable`, and the three forms of
// `eslint-disable`.
#pragma once

#include "base/source.h"

typedef struct {
    const char *name; // "eslint-disable-line"
    Span comment;
    Span arguments; // after the name, and before any " -- description"
} Directive;

typedef LIST(Directive) Directives;

// The directives of a source file, whose language its path tells.
Directives directives_find(Arena *arena, const char *path, const char *text, size_t length);
