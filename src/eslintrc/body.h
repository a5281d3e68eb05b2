// A config's keys, once their shape has been checked as ESLint checks it.
#pragma once

#include "diag/diag.h"
#include "glob/glob.h"
#include "syntax/value.h"

typedef LIST(Glob *) Globs;
typedef LIST(const Value *) Values;

// Which files an override is for.
typedef struct {
    Globs files, excluded;
    bool ends_with_wildcard; // some pattern does, so the override adds no files to those linted
    Site site;
} Patterns;

// The top level of a config, or one of its overrides. What is absent or invalid is NULL or empty.
typedef struct Body {
    Source *source;
    const Patterns *patterns;
    Values extends, plugins;                                        // strings
    const Value *root, *no_inline_config, *report_unused;           // booleans
    const Value *parser, *processor;                                // strings that are not empty
    const Value *env, *globals, *parser_options, *settings, *rules; // objects
    const Value *ignore_patterns;                                   // a string, or strings
    LIST(struct Body *) overrides;
} Body;

typedef enum { SEVERITY_INVALID = -1, SEVERITY_OFF, SEVERITY_WARN, SEVERITY_ERROR } Severity;

// Reports all that is wrong, and keeps the rest. NULL when the value is no eslintrc config at all.
Body *body_read(Arena *arena, Source *source, const Value *config, Diagnostics *diagnostics);
Diagnostic *body_refuse_flat(Diagnostics *diagnostics, Site site, const char *what);

// The severity of a rule's setting: "warn", 1, ["WARN", options...].
Severity severity_of(const Value *setting);
const char *severity_name(Severity severity);
// Reports a setting whose severity is invalid.
void severity_refuse(Diagnostics *diagnostics, Source *source, const Member *setting);
// "readonly", "writable" or "off" for each spelling of these; otherwise NULL.
const char *global_access(const Value *value);
