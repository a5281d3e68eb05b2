// The command line, read and checked.
#pragma once

#include "cli/commands.h"
#include "cli/terminal.h"
#include "eslint_resolve.h"

#include <stdbool.h>

typedef enum {
    ACTION_RUN,
    ACTION_SHOW_OVERVIEW,
    ACTION_SHOW_COMMAND_HELP,
    ACTION_SHOW_VERSION
} CliAction;

typedef struct {
    CliAction action;
    Command command;          // the one to run, or to show the help of
    eslr_options *options[2]; // the second is the new side of a diff
    const char *const *words; // the arguments that are neither options nor the command
    size_t word_count;
    const char *print_config, *modes, *output, *file; // the values of those options, or NULL
    bool asks_about_file;                             // `why` was given a file and no rule
    eslr_format format;
    Colour colour;
    bool has_format, verbose, open, force; // which of those options were given
} Arguments;

// Reorders `argv`. After bad usage it prints the reason and returns false. Either way the caller
// frees the options.
bool arguments_read(Arguments *arguments, int argc, char **argv);
