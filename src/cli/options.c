#include "cli/options.h"

#include <string.h>

const Flag cli_flags[] = {
    {"--file", "PATH", ESLR_OPTION_FILE,
     FOR(COMMAND_MAP) | FOR(COMMAND_TREE) | FOR(COMMAND_WHY) | FOR(COMMAND_DIFF),
     "Use the config that this source file gets", NULL},
    {"--mode", "MODE", ESLR_OPTION_MODE, EVERY_COMMAND,
     "What to do when an eslintrc loads a plugin twice: scoped keeps the copies apart (the "
     "default); unified does so only if they really differ (the default of migrate); strict is "
     "scoped, but refuses shortcuts that many packages take; eslint does what ESLint 8 does (the "
     "default of --print-config)",
     NULL},
    {"--rule", "'NAME: VALUE'", ESLR_OPTION_RULE, EVERY_COMMAND, NULL, NULL},
    {"--env", "NAME", ESLR_OPTION_ENV, EVERY_COMMAND, NULL, NULL},
    {"--plugin", "NAME", ESLR_OPTION_PLUGIN, EVERY_COMMAND, NULL, NULL},
    {"--global", "NAME", ESLR_OPTION_GLOBAL, EVERY_COMMAND, NULL, NULL},
    {"--parser", "NAME", ESLR_OPTION_PARSER, EVERY_COMMAND, NULL, NULL},
    {"--parser-options", "'KEY: VALUE'", ESLR_OPTION_PARSER_OPTIONS, EVERY_COMMAND, NULL, NULL},
    {"--config", "FILE", ESLR_OPTION_EXTRA_CONFIG, EVERY_COMMAND, NULL, "-c"},
    {"--no-eslintrc", NULL, ESLR_OPTION_NO_ESLINTRC, EVERY_COMMAND, NULL, NULL},
    {"--no-config-lookup", NULL, ESLR_OPTION_NO_CONFIG_LOOKUP, EVERY_COMMAND, NULL, NULL},
    {"--flag", "NAME", ESLR_OPTION_FLAG, EVERY_COMMAND, NULL, NULL},
    {"--ignore-pattern", "GLOB", ESLR_OPTION_IGNORE_PATTERN, EVERY_COMMAND, NULL, NULL},
    {"--no-ignore", NULL, ESLR_OPTION_NO_IGNORE, EVERY_COMMAND, NULL, NULL},
    {"--resolve-plugins-relative-to", "DIR", ESLR_OPTION_RESOLVE_PLUGINS_RELATIVE_TO, EVERY_COMMAND,
     NULL, NULL},
    {"--rulesdir", "DIR", ESLR_OPTION_RULESDIR, EVERY_COMMAND, NULL, NULL},
    {"--no-cache", NULL, ESLR_OPTION_NO_CACHE, EVERY_COMMAND, "Neither read nor write the cache",
     NULL},
    {"--no-exec", NULL, ESLR_OPTION_NO_EXEC, EVERY_COMMAND, "Never run the project's JavaScript",
     NULL},
    {"--timeout", "SECONDS", ESLR_OPTION_TIMEOUT, EVERY_COMMAND,
     "Limit the time for all JavaScript (default: 60)", NULL},
    {"--enabled", NULL, ESLR_OPTION_ENABLED, FOR(COMMAND_MAP), "Hide the rules that are off", NULL},
    {"--unused", NULL, ESLR_OPTION_UNUSED, FOR(COMMAND_MAP),
     "List the available rules that nothing sets", NULL},
    {"--deprecated", NULL, ESLR_OPTION_DEPRECATED, FOR(COMMAND_MAP),
     "List the deprecated rules that are on", NULL},
    {"--all-files", NULL, ESLR_OPTION_ALL_FILES, FOR(COMMAND_DIFF),
     "Compare the effect on every file of the project", NULL},
    {"--all-files", NULL, ESLR_OPTION_ALL_FILES, FOR(COMMAND_MAP) | FOR(COMMAND_WHY),
     "Group an eslintrc's files by the rules that they get", NULL},
    {"--filter", "GLOB", ESLR_OPTION_FILTER, FOR(COMMAND_MAP),
     "Show only the rules that match, such as 'react/*'", NULL},
    {"--ext", "LIST", ESLR_OPTION_EXT, EVERY_COMMAND, NULL, NULL},
    {"--max-warnings", "N", ESLR_OPTION_MAX_WARNINGS, COMMANDS_THAT_CHECK,
     "Fail if there are more than N warnings", NULL},
    {"--target", "8|9|10", ESLR_OPTION_TARGET, FOR(COMMAND_EXPORT) | FOR(COMMAND_MIGRATE),
     "Write for one version of ESLint, not for all three", NULL},
    {"--write", NULL, ESLR_OPTION_WRITE, FOR(COMMAND_MIGRATE), "Write eslint.config.mjs", NULL},
    {"--no-lint", NULL, ESLR_OPTION_NO_LINT, FOR(COMMAND_MIGRATE),
     "Compare the configs, but lint no files", NULL},
    {"--no-lint", NULL, ESLR_OPTION_NO_LINT, FOR(COMMAND_DOCTOR),
     "Skip the trial, which lints sample files", NULL},
    {"--redundant", NULL, ESLR_OPTION_REDUNDANT, FOR(COMMAND_DOCTOR),
     "Also list your settings that change nothing", NULL},
    {"--eslint", "DIR", ESLR_OPTION_ESLINT, FOR(COMMAND_DOCTOR) | FOR(COMMAND_MIGRATE),
     "Try the ESLint that is installed in this directory", NULL},
    {"--output", "FILE", CLI_OPTION_OUTPUT, FOR(COMMAND_EXPORT), "Write the config to this file",
     "-o"},
    {"--output", "FILE", CLI_OPTION_OUTPUT, COMMANDS_WITH_A_PAGE,
     "With --format html, write the page to this file", "-o"},
    {"--open", NULL, CLI_OPTION_OPEN, COMMANDS_WITH_A_PAGE,
     "Write an HTML page, and open it in a browser", NULL},
    {"--force", NULL, ESLR_OPTION_FORCE, FOR(COMMAND_EXPORT) | COMMANDS_WITH_A_PAGE,
     "Replace the file to be written, if it exists", NULL},
    {"--print-config", "FILE", CLI_OPTION_PRINT_CONFIG, FOR(COMMAND_PRINT_CONFIG),
     "The source file whose config is printed", NULL},
    {"--modes", "A,B", CLI_OPTION_MODES, FOR(COMMAND_DIFF),
     "Compare one eslintrc in two modes (see --mode)", NULL},
    {"--format", "NAME", CLI_OPTION_FORMAT, EVERY_COMMAND, "The format of the output:", NULL},
    {"--color", NULL, CLI_OPTION_COLOUR, EVERY_COMMAND,
     "Use colour; also --color=auto, always or never", NULL},
    {"--no-color", NULL, CLI_OPTION_NO_COLOUR, EVERY_COMMAND, "Use no colour, even on a terminal",
     NULL},
    {"--verbose", NULL, CLI_OPTION_VERBOSE, EVERY_COMMAND, "Say what JavaScript was run, and why",
     NULL},
    {"--help", NULL, CLI_OPTION_HELP, EVERY_COMMAND, "Show this help", "-h"},
    {"--version", NULL, CLI_OPTION_VERSION, EVERY_COMMAND, "Show the version", "-v"},
    {0},
};

_Static_assert(sizeof cli_flags / sizeof cli_flags[0] <= MAX_FLAGS, "raise MAX_FLAGS");

const OutputFormat cli_formats[] = {
    {"text", ESLR_FORMAT_TEXT, EVERY_COMMAND, NULL},
    {"json", ESLR_FORMAT_JSON, EVERY_COMMAND, NULL},
    {"html", ESLR_FORMAT_HTML, COMMANDS_WITH_A_PAGE, "the rule map, diff and migrate"},
    {"dot", ESLR_FORMAT_DOT, FOR(COMMAND_TREE), "tree"},
    {"sarif", ESLR_FORMAT_SARIF, COMMANDS_THAT_CHECK, "check and doctor"},
    {0},
};

static bool is_spelled(const char *name, const char *word, size_t length) {
    return name && strlen(name) == length && strncmp(word, name, length) == 0;
}

const Flag *flag_named(const char *word, size_t length) {
    for (const Flag *flag = cli_flags; flag->name; flag++)
        if (is_spelled(flag->name, word, length) || is_spelled(flag->letter, word, length))
            return flag;
    return NULL;
}

const char *flag_nearest_name(const char *word) {
    const char *nearest = NULL;
    size_t longest = strlen("--a"); // one letter in common is not enough
    for (const Flag *flag = cli_flags; flag->name; flag++) {
        size_t shared = 0;
        while (word[shared] && word[shared] == flag->name[shared])
            shared++;
        if (shared > longest) {
            nearest = flag->name;
            longest = shared;
        }
    }
    return nearest;
}

bool flag_applies_to(const Flag *flag, Command command) {
    for (const Flag *row = cli_flags; row->name; row++)
        if (row->option == flag->option && (row->commands & FOR(command)))
            return true;
    return false;
}
