#include "cli/arguments.h"

#include "cli/terminal.h"

#include <stdio.h>
#include <string.h>

#define FOR(command) (1U << (command))
#define EVERY_COMMAND (~0U)
#define WITH_A_PAGE (FOR(COMMAND_MAP) | FOR(COMMAND_DIFF) | FOR(COMMAND_MIGRATE))

// Options of the command itself are numbered below the library's.
enum {
    OWN_FORMAT = -1,
    OWN_COLOUR = -2,
    OWN_NO_COLOUR = -3,
    OWN_VERBOSE = -4,
    OWN_HELP = -5,
    OWN_VERSION = -6,
    OWN_PRINT_CONFIG = -7,
    OWN_MODES = -8,
    OWN_OUTPUT = -9,
    OWN_OPEN = -10
};

typedef struct {
    const char *name, *letter;
    int option;
    bool takes_value;
    unsigned commands;
} Flag;

static const Flag flags[] = {
    {"--file", NULL, ESLR_OPTION_FILE, true,
     FOR(COMMAND_MAP) | FOR(COMMAND_TREE) | FOR(COMMAND_WHY) | FOR(COMMAND_DIFF)},
    {"--mode", NULL, ESLR_OPTION_MODE, true, EVERY_COMMAND},
    {"--rule", NULL, ESLR_OPTION_RULE, true, EVERY_COMMAND},
    {"--env", NULL, ESLR_OPTION_ENV, true, EVERY_COMMAND},
    {"--plugin", NULL, ESLR_OPTION_PLUGIN, true, EVERY_COMMAND},
    {"--global", NULL, ESLR_OPTION_GLOBAL, true, EVERY_COMMAND},
    {"--parser", NULL, ESLR_OPTION_PARSER, true, EVERY_COMMAND},
    {"--parser-options", NULL, ESLR_OPTION_PARSER_OPTIONS, true, EVERY_COMMAND},
    {"--config", "-c", ESLR_OPTION_EXTRA_CONFIG, true, EVERY_COMMAND},
    {"--no-eslintrc", NULL, ESLR_OPTION_NO_ESLINTRC, false, EVERY_COMMAND},
    {"--no-config-lookup", NULL, ESLR_OPTION_NO_CONFIG_LOOKUP, false, EVERY_COMMAND},
    {"--flag", NULL, ESLR_OPTION_FLAG, true, EVERY_COMMAND},
    {"--ignore-pattern", NULL, ESLR_OPTION_IGNORE_PATTERN, true, EVERY_COMMAND},
    {"--no-ignore", NULL, ESLR_OPTION_NO_IGNORE, false, EVERY_COMMAND},
    {"--resolve-plugins-relative-to", NULL, ESLR_OPTION_RESOLVE_PLUGINS_RELATIVE_TO, true,
     EVERY_COMMAND},
    {"--rulesdir", NULL, ESLR_OPTION_RULESDIR, true, EVERY_COMMAND},
    {"--no-cache", NULL, ESLR_OPTION_NO_CACHE, false, EVERY_COMMAND},
    {"--no-exec", NULL, ESLR_OPTION_NO_EXEC, false, EVERY_COMMAND},
    {"--timeout", NULL, ESLR_OPTION_TIMEOUT, true, EVERY_COMMAND},
    {"--enabled", NULL, ESLR_OPTION_ENABLED, false, FOR(COMMAND_MAP)},
    {"--unused", NULL, ESLR_OPTION_UNUSED, false, FOR(COMMAND_MAP)},
    {"--deprecated", NULL, ESLR_OPTION_DEPRECATED, false, FOR(COMMAND_MAP)},
    {"--all-files", NULL, ESLR_OPTION_ALL_FILES, false, FOR(COMMAND_DIFF)},
    {"--filter", NULL, ESLR_OPTION_FILTER, true, FOR(COMMAND_MAP)},
    {"--ext", NULL, ESLR_OPTION_EXT, true, EVERY_COMMAND},
    {"--max-warnings", NULL, ESLR_OPTION_MAX_WARNINGS, true, FOR(COMMAND_CHECK)},
    {"--target", NULL, ESLR_OPTION_TARGET, true, FOR(COMMAND_EXPORT) | FOR(COMMAND_MIGRATE)},
    {"--write", NULL, ESLR_OPTION_WRITE, false, FOR(COMMAND_MIGRATE)},
    {"--no-lint", NULL, ESLR_OPTION_NO_LINT, false, FOR(COMMAND_MIGRATE)},
    {"--output", "-o", OWN_OUTPUT, true, FOR(COMMAND_EXPORT) | WITH_A_PAGE},
    {"--open", NULL, OWN_OPEN, false, WITH_A_PAGE},
    {"--force", NULL, ESLR_OPTION_FORCE, false, FOR(COMMAND_EXPORT) | WITH_A_PAGE},
    {"--print-config", NULL, OWN_PRINT_CONFIG, true, FOR(COMMAND_PRINT_CONFIG)},
    {"--modes", NULL, OWN_MODES, true, FOR(COMMAND_DIFF)},
    {"--format", NULL, OWN_FORMAT, true, EVERY_COMMAND},
    {"--color", NULL, OWN_COLOUR, false, EVERY_COMMAND},
    {"--no-color", NULL, OWN_NO_COLOUR, false, EVERY_COMMAND},
    {"--verbose", NULL, OWN_VERBOSE, false, EVERY_COMMAND},
    {"--help", "-h", OWN_HELP, false, EVERY_COMMAND},
    {"--version", "-v", OWN_VERSION, false, EVERY_COMMAND},
};

enum { FLAG_COUNT = sizeof flags / sizeof flags[0] };

static const char *const command_names[] = {
    "the rule map", "tree", "why", "diff", "check", "export", "migrate", "--print-config", NULL};

// The subject comes from the user, and the rest does not.
static bool complain(const char *subject, const char *complaint, const char *detail) {
    fputs("eslint-resolve: ", stderr);
    terminal_put_safely(subject);
    fprintf(stderr, " %s%s\nRun `eslint-resolve --help` for usage.\n", complaint, detail);
    return false;
}

static int position_of(const char *word, const char *const *words) {
    for (int i = 0; word && words[i]; i++)
        if (strcmp(word, words[i]) == 0)
            return i;
    return -1;
}

static int colour_named(const char *word) {
    return position_of(word, (const char *const[]){"auto", "always", "never", NULL});
}

static bool set_on(eslr_options *options, const char *name, eslr_option option, const char *value) {
    const char *complaint = eslr_options_set(options, option, value);
    return !complaint || complain(name, complaint, "");
}

static bool apply(Arguments *a, const Flag *flag, const char *value) {
    int choice = 0;
    switch (flag->option) {
    case OWN_FORMAT:
        a->format_set = true;
        if (value && strcmp(value, "html") == 0) {
            a->format = ESLR_FORMAT_HTML;
            return true;
        }
        choice = position_of(value, (const char *const[]){"text", "json", "dot", "sarif", NULL});
        a->format = choice < 0 ? ESLR_FORMAT_TEXT : (eslr_format)choice;
        return choice >= 0 || complain(flag->name, "must be text, json, html, dot or sarif", "");
    case OWN_COLOUR:
        choice = value ? colour_named(value) : COLOUR_ALWAYS;
        a->colour = choice < 0 ? COLOUR_AUTO : (Colour)choice;
        return choice >= 0 || complain(flag->name, "must be auto, always or never", "");
    case OWN_NO_COLOUR: a->colour = COLOUR_NEVER; return true;
    case OWN_VERBOSE: a->verbose = true; return true;
    case OWN_HELP: a->command = COMMAND_HELP; return true;
    case OWN_VERSION: a->command = COMMAND_VERSION; return true;
    case OWN_PRINT_CONFIG:
        a->print_config = value;
        return (value && *value) || complain(flag->name, "needs a value", "");
    case OWN_MODES: a->modes = value; return true;
    case OWN_OUTPUT:
        a->output = value;
        return (value && *value) || complain(flag->name, "needs a value", "");
    case OWN_OPEN: a->opens = true; return true;
    default:
        a->file = flag->option == ESLR_OPTION_FILE ? value : a->file;
        a->force |= flag->option == ESLR_OPTION_FORCE;
        return set_on(a->options[0], flag->name, (eslr_option)flag->option, value) &&
               set_on(a->options[1], flag->name, (eslr_option)flag->option, value);
    }
}

// The option that shares the longest beginning with an unknown one, if that is most of either.
static const char *nearest_flag(const char *word) {
    const char *nearest = NULL;
    size_t longest = strlen("--ab");
    for (size_t i = 0; i < FLAG_COUNT; i++) {
        size_t shared = 0;
        while (word[shared] && word[shared] == flags[i].name[shared])
            shared++;
        if (shared > longest || (shared == longest && !nearest))
            nearest = flags[i].name, longest = shared;
    }
    return nearest;
}

// Reads the option at `*at`, and its value. `used` is marked for the check that follows.
static bool read_flag(Arguments *a, char **argv, int *at, bool *used) {
    const char *word = argv[*at], *value = strchr(word, '=');
    size_t length = value ? (size_t)(value++ - word) : strlen(word);
    for (size_t i = 0; i < FLAG_COUNT; i++) {
        const Flag *flag = &flags[i];
        const char *name = flag->letter && length == 2 ? flag->letter : flag->name;
        if (strlen(name) != length || strncmp(word, name, length) != 0)
            continue;
        used[i] = true;
        if (!value &&
            (flag->takes_value || (flag->option == OWN_COLOUR && colour_named(argv[*at + 1]) >= 0)))
            value = argv[++*at];
        if (flag->takes_value && !value)
            return complain(flag->name, "needs a value", "");
        if (!flag->takes_value && value && flag->option != OWN_COLOUR)
            return complain(flag->name, "takes no value", "");
        return apply(a, flag, value);
    }
    const char *nearest = nearest_flag(word);
    return complain(word, nearest ? "is not an option; the nearest is " : "is not an option",
                    nearest ? nearest : "");
}

static bool take_config(Arguments *a, size_t side, size_t sides) {
    bool valid = true;
    for (size_t i = side; a->word_count && i < side + sides && valid; i++)
        valid = set_on(a->options[i], "CONFIG", ESLR_OPTION_CONFIG, a->words[a->word_count - 1]);
    a->word_count -= a->word_count > 0;
    return valid;
}

static bool read_diff(Arguments *a) {
    if (!a->modes)
        return a->word_count == 2 ? take_config(a, 1, 1) && take_config(a, 0, 1)
                                  : complain("diff", "needs OLD and NEW, or --modes", "");
    char first[16];
    size_t length = strcspn(a->modes, ",");
    if (!a->modes[length] || length >= sizeof first)
        return complain("--modes", "needs two modes, such as eslint,scoped", "");
    snprintf(first, sizeof first, "%.*s", (int)length, a->modes);
    return set_on(a->options[0], "each of --modes", ESLR_OPTION_MODE, first) &&
           set_on(a->options[1], "each of --modes", ESLR_OPTION_MODE, a->modes + length + 1) &&
           take_config(a, 0, 2);
}

// No rule's name starts with a dot or a slash, or ends like a config's.
static bool names_config(const char *word) {
    const char *const endings[] = {".js",   ".cjs",  ".mjs", ".ts", ".cts", ".mts",
                                   ".json", ".yaml", ".yml", "/",   NULL};
    return word[0] == '.' || word[0] == '/' || strchr(word, '\\') ||
           position_of(word + (*word ? strlen(word) - 1 : 0), endings) >= 0 ||
           position_of(strrchr(word, '.'), endings) >= 0;
}

static bool read_words(Arguments *a) {
    if (a->command == COMMAND_CHECK)
        return true;
    a->asks_about_file =
        a->command == COMMAND_WHY && a->file && (!a->word_count || names_config(a->words[0]));
    size_t own = a->command == COMMAND_WHY && !a->asks_about_file;
    if (own && (!a->word_count || !*a->words[0]))
        return complain("why", "needs the name of a rule, or --file", "");
    size_t most = own + (a->command == COMMAND_DIFF && !a->modes ? 2 : 1);
    if (a->word_count > most)
        return complain(a->words[most], "is one argument too many for ", command_names[a->command]);
    return a->command == COMMAND_DIFF ? read_diff(a) : a->word_count == own || take_config(a, 0, 1);
}

static bool filters_the_map(int option) {
    return option == ESLR_OPTION_ENABLED || option == ESLR_OPTION_FILTER ||
           option == ESLR_OPTION_UNUSED || option == ESLR_OPTION_DEPRECATED;
}

// For export, -o and --force are about the config. For the others they are about the page.
static bool read_output(Arguments *a, const bool *used) {
    a->format = a->opens && !a->format_set ? ESLR_FORMAT_HTML : a->format;
    bool is_page = a->format == ESLR_FORMAT_HTML;
    if (is_page && !(WITH_A_PAGE & FOR(a->command)))
        return complain("--format html", "is only for the rule map, diff and migrate", "");
    if (a->command == COMMAND_EXPORT)
        return !a->output || set_on(a->options[0], "--output", ESLR_OPTION_OUTPUT, a->output);
    const char *for_page = a->opens                                    ? "--open"
                           : a->output                                 ? "--output"
                           : a->force && a->command != COMMAND_MIGRATE ? "--force"
                                                                       : NULL;
    if (!is_page)
        return !for_page || complain(for_page, "needs --format html", "");
    for (size_t i = 0; i < FLAG_COUNT; i++)
        if (used[i] && filters_the_map(flags[i].option))
            return complain(flags[i].name, "does not apply to the page, which has its own filters",
                            "");
    return true;
}

// Asks without running anything, so a script counts by its name alone.
static bool holds_config(const char *path) {
    eslr_options *options = eslr_options_new();
    eslr_options_set(options, ESLR_OPTION_CONFIG, path);
    eslr_options_set(options, ESLR_OPTION_NO_EXEC, NULL);
    eslr_options_set(options, ESLR_OPTION_NO_CACHE, NULL);
    eslr_result *result = eslr_tree(options);
    const eslr_value *files =
        eslr_value_get(eslr_value_get(eslr_result_value(result), "tree"), "files");
    bool holds = false;
    for (size_t i = 0, length = strlen(path); i < eslr_value_count(files); i++) {
        const eslr_value *file = eslr_value_at(files, i);
        const char *own = eslr_value_text(eslr_value_get(file, "path"));
        if (own && strncmp(own, path, length) == 0)
            holds |=
                own[length] ? own[length] == '/' : !eslr_value_text(eslr_value_get(file, "error"));
    }
    eslr_result_free(result);
    eslr_options_free(options);
    return holds;
}

// Before there was such a command, the bare word "migrate" could only be a path.
static bool means_path(const Arguments *a, const bool *used) {
    for (size_t i = 0; i < FLAG_COUNT; i++)
        if (used[i] && !(flags[i].commands & FOR(COMMAND_MAP)))
            return false;
    if (a->word_count || !holds_config("migrate"))
        return false;
    fputs("eslint-resolve: note: migrate is a path with a config here, so this is its rule map. "
          "The command is `eslint-resolve migrate .`\n",
          stderr);
    return true;
}

bool arguments_read(Arguments *a, int argc, char **argv) {
    *a = (Arguments){.options = {eslr_options_new(), eslr_options_new()},
                     .words = (const char *const *)argv};
    bool used[FLAG_COUNT] = {false}, only_words = false;
    int named = -1;
    for (int at = 1; at < argc && a->command < COMMAND_HELP; at++) {
        if (!only_words && strcmp(argv[at], "--") == 0) {
            only_words = true;
        } else if (!only_words && argv[at][0] == '-' && argv[at][1]) {
            if (!read_flag(a, argv, &at, used))
                return false;
        } else if (only_words || named > 0 || a->word_count ||
                   (named = position_of(argv[at], command_names)) <= 0) {
            argv[a->word_count++] = argv[at];
        }
    }
    if (a->command >= COMMAND_HELP)
        return true;
    if (named == COMMAND_MIGRATE && means_path(a, used)) {
        argv[a->word_count++] = (char *)command_names[named];
        named = -1;
    }
    a->command = named > 0 ? (Command)named : a->print_config ? COMMAND_PRINT_CONFIG : COMMAND_MAP;
    for (size_t i = 0; i < FLAG_COUNT; i++)
        if (used[i] && !(flags[i].commands & FOR(a->command)))
            return complain(flags[i].name, "does not apply to ", command_names[a->command]);
    if (a->format == ESLR_FORMAT_DOT && a->command != COMMAND_TREE)
        return complain("--format dot", "is only for tree", "");
    if (a->format == ESLR_FORMAT_SARIF && a->command != COMMAND_CHECK)
        return complain("--format sarif", "is only for check", "");
    return read_output(a, used) && read_words(a);
}
