// A config's keys, once their shape has been checked as ESLint checks it.
#pragma once

#include "model/selector.h"
#include "model/severity.h"

typedef LIST(const Value *) StringValues;

// Which files an override is for.
typedef struct {
    Patterns files, excluded;
    bool ends_with_wildcard; // some pattern does, so the override adds no files to those linted
    Site site;
} Override;

// The top level of a config, or one of its overrides. What is absent or invalid is NULL or empty.
typedef struct Body {
    Source *source;
    const Override *override;                                       // NULL at the top level
    StringValues extends, plugins;                                  // strings
    const Value *root, *no_inline_config, *report_unused;           // booleans
    const Value *parser, *processor;                                // strings that are not empty
    const Value *env, *globals, *parser_options, *settings, *rules; // objects
    const Value *ignore_patterns;                                   // a string, or strings
    LIST(struct Body *) overrides;
} Body;

// Reports all that is wrong, and keeps the rest. NULL when the value is no eslintrc config at all.
Body *body_read(Arena *arena, Source *source, const Value *config, Diagnostics *diagnostics);
Diagnostic *body_refuse_flat(Diagnostics *diagnostics, Site site, const char *what);
