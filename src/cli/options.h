// The options of the command line, and what the help says about each.
#pragma once

#include "cli/commands.h"
#include "eslint_resolve.h"

#include <stddef.h>

// The options that the command handles itself. They are negative, unlike every eslr_option.
enum {
    CLI_OPTION_FORMAT = -1,
    CLI_OPTION_COLOUR = -2,
    CLI_OPTION_NO_COLOUR = -3,
    CLI_OPTION_VERBOSE = -4,
    CLI_OPTION_HELP = -5,
    CLI_OPTION_VERSION = -6,
    CLI_OPTION_PRINT_CONFIG = -7,
    CLI_OPTION_MODES = -8,
    CLI_OPTION_OUTPUT = -9,
    CLI_OPTION_OPEN = -10
};

// An option that means different things to different commands has a row for each meaning.
typedef struct {
    const char *name;
    const char *value; // what the help calls its value, or NULL if it needs none
    int option;        // an eslr_option, or one of those above
    unsigned commands;
    const char *help;   // NULL for one of ESLint's own options, which the help only names
    const char *letter; // the short form, or NULL
} Flag;

typedef struct {
    const char *name;
    eslr_format format;
    unsigned commands;
    const char *commands_in_words; // NULL if every command has the format
} OutputFormat;

enum { MAX_FLAGS = 96 };

// Each table ends with a row that has no name.
extern const Flag cli_flags[];
extern const OutputFormat cli_formats[];

// The first row whose name or short form is the first `length` bytes of `word`, or NULL.
const Flag *flag_named(const char *word, size_t length);
// The name that shares the longest beginning with an unknown option, or NULL if none is near.
const char *flag_nearest_name(const char *word);
// Whether any row of the flag's option is for the command.
bool flag_applies_to(const Flag *flag, Command command);
