// The options of a question that decide which configs are read, and how.
#pragma once

#include "model/flags.h"

// The ways in which the names of plugins can resolve in an eslintrc. docs/reference/modes.md
// defines each.
typedef enum { MODE_SCOPED, MODE_STRICT, MODE_ESLINT, MODE_UNIFIED, MODE_COUNT } Mode;

typedef struct {
    const char *config;            // the CONFIG argument, a file or a directory; may be NULL
    const char *extra_config;      // -c
    const char *plugins_directory; // --resolve-plugins-relative-to
    Strings rule_directories;      // --rulesdir
    Strings extensions;            // --ext, each with its dot
    Strings ignore_patterns;       // --ignore-pattern
    Strings features;              // --flag
    Flags flags;                   // --rule and the like
    Mode mode;
    bool is_mode_given; // the user chose the mode, and so asks for an eslintrc
    bool no_eslintrc, no_config_lookup, no_ignore;
    bool with_defaults; // fill in the default options of each rule, as ESLint does
    bool as_command;    // answer exactly as the project's own `eslint` command would
} Choices;

const char *mode_name(Mode mode);
