// The options of a question that decide which configs are read, and how.
#pragma once

#include "model/flags.h"

// How names of plugins resolve in an eslintrc. docs/resolution.md defines each.
typedef enum { MODE_SCOPED, MODE_STRICT, MODE_ESLINT, MODE_UNIFIED, MODE_COUNT } Mode;

typedef struct {
    const char *config;            // CONFIG: a file or a directory; NULL if none was given
    const char *extra_config;      // -c
    const char *plugins_directory; // --resolve-plugins-relative-to
    Strings rule_directories;      // --rulesdir
    Strings extensions;            // --ext, each with its dot
    Strings ignore_patterns;       // --ignore-pattern
    Strings features;              // --flag
    Flags flags;                   // --rule and the like
    Mode mode;
    bool no_eslintrc, no_config_lookup, no_ignore;
    bool with_defaults; // rules' options are wanted with the defaults that ESLint writes into them
    bool as_command;    // the answer must be that of the project's own `eslint` command
} Choices;

const char *mode_name(Mode mode);
