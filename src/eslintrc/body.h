// Checks the keys of a config and the types of their values, as ESLint 8 does.
#pragma once

#include "model/selector.h"
#include "model/severity.h"

typedef LIST(const Value *) StringValues;

// Which files an override is for.
typedef struct {
    Patterns files, excluded;
    bool ends_with_wildcard; // a pattern ends with "*", so matching does not get a file linted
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

// Reports everything that is wrong, and keeps the rest. NULL when the value is not an eslintrc at
// all.
Body *body_read(Arena *arena, Source *source, const Value *config, Diagnostics *diagnostics);
// Reports that `what`, the subject of the message, is a flat config.
Diagnostic *body_refuse_flat(Diagnostics *diagnostics, Site site, const char *what);
