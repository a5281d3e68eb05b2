// The command line, read and checked.
#pragma once

#include "eslint_resolve.h"

#include <stdbool.h>

typedef enum {
    COMMAND_MAP,
    COMMAND_TREE,
    COMMAND_WHY,
    COMMAND_DIFF,
    COMMAND_CHECK,
    COMMAND_EXPORT,
    COMMAND_MIGRATE,
    COMMAND_PRINT_CONFIG,
    COMMAND_HELP,
    COMMAND_VERSION,
} Command;

typedef enum { COLOUR_AUTO, COLOUR_ALWAYS, COLOUR_NEVER } Colour;

typedef struct {
    Command command;
    eslr_options *options[2]; // the second is the other side of a diff
    const char *const *words; // the rule, the file or the paths
    size_t word_count;
    const char *print_config, *modes, *output, *file;
    bool asks_about_file; // `why` has no rule
    eslr_format format;
    Colour colour;
    bool format_set, verbose;
    bool opens, force; // the page is shown; it replaces any file
} Arguments;

// Reorders `argv`. After bad usage it prints the reason and returns false. Either way the caller
// frees the options.
bool arguments_read(Arguments *arguments, int argc, char **argv);
const char *arguments_help(void);
