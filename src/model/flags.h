// ESLint's command-line flags that set part of a config.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

// Each field holds the values of one flag, as they were typed.
typedef struct {
    Strings rules, envs, plugins, globals, parser_options;
    Strings ignore_patterns; // only an eslintrc takes these as part of a config
    const char *parser;
} Flags;

typedef struct {
    // The flags written out as text, for diagnostics to point into. NULL if no flag was given.
    Source *source;
    // The config that they make: {rules, env, plugins, globals, parserOptions, parser,
    // ignorePatterns}. It has only the keys whose flags were given.
    Value *value;
} FlagConfig;

// Turns the flags into a config, and reports those that cannot be read.
FlagConfig flags_read(Arena *arena, const Flags *flags, Diagnostics *diagnostics);
// The place of a value that was typed after `before`, such as "why " or "--ignore-pattern ".
Site flags_site(Arena *arena, const char *before, const char *value);
