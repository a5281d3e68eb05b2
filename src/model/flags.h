// The configs that are not config files: ESLint's command-line flags, and its ignore file.
#pragma once

#include "eslintrc/store.h"
#include "glob/ignore.h"

#define COMMAND_LINE "<command line>"

// Each holds the values of one flag, as they were typed.
typedef struct {
    Strings rules, envs, plugins, globals, parser_options;
    const char *parser;
} Flags;

// NULL when no flag is given.
const ConfigFile *flags_config(Store *store, const Flags *flags);
// The .eslintignore of a directory, or else "eslintIgnore" in its package.json. NULL if neither.
const IgnoreSource *flags_ignore_file(Store *store, const char *directory,
                                      Diagnostics *diagnostics);
