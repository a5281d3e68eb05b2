#include "cli/arguments.h"

#include "cli/config_path.h"
#include "cli/options.h"

#include <stdio.h>
#include <string.h>

// Which options were given, by their rows in cli_flags.
typedef struct {
    bool rows[MAX_FLAGS];
} GivenFlags;

// Only the subject can come from the user, so only its control characters are replaced.
static void begin_complaint(const char *subject) {
    fputs("eslint-resolve: ", stderr);
    terminal_put_safely(subject);
}

// Returns false, for the caller to pass on.
static bool end_complaint(void) {
    fputs("\nRun `eslint-resolve --help` for usage.\n", stderr);
    return false;
}

static bool complain(const char *subject, const char *complaint, const char *detail) {
    begin_complaint(subject);
    fprintf(stderr, " %s%s", complaint, detail);
    return end_complaint();
}

static bool set_option(eslr_options *options, const char *name, eslr_option option,
                       const char *value) {
    const char *complaint = eslr_options_set(options, option, value);
    return !complaint || complain(name, complaint, "");
}

static bool colour_named(const char *word, Colour *colour) {
    const char *const names[] = {
        [COLOUR_AUTO] = "auto", [COLOUR_ALWAYS] = "always", [COLOUR_NEVER] = "never"};
    for (size_t i = 0; word && i < sizeof names / sizeof names[0]; i++) {
        if (strcmp(word, names[i]) == 0) {
            *colour = (Colour)i;
            return true;
        }
    }
    return false;
}

static bool read_format(Arguments *arguments, const char *name) {
    for (const OutputFormat *format = cli_formats; name && format->name; format++) {
        if (strcmp(name, format->name) == 0) {
            arguments->format = format->format;
            arguments->has_format = true;
            return true;
        }
    }
    begin_complaint("--format");
    fprintf(stderr, " must be %s", cli_formats[0].name);
    for (const OutputFormat *format = cli_formats + 1; format->name; format++)
        fprintf(stderr, "%s%s", format[1].name ? ", " : " or ", format->name);
    return end_complaint();
}

static bool apply_flag(Arguments *arguments, const Flag *flag, const char *value) {
    switch (flag->option) {
    case CLI_OPTION_FORMAT: return read_format(arguments, value);
    case CLI_OPTION_COLOUR:
        arguments->colour = COLOUR_ALWAYS;
        if (value && !colour_named(value, &arguments->colour))
            return complain(flag->name, "must be auto, always or never", "");
        return true;
    case CLI_OPTION_NO_COLOUR: arguments->colour = COLOUR_NEVER; return true;
    case CLI_OPTION_VERBOSE: arguments->verbose = true; return true;
    case CLI_OPTION_HELP: arguments->action = ACTION_SHOW_OVERVIEW; return true;
    case CLI_OPTION_VERSION: arguments->action = ACTION_SHOW_VERSION; return true;
    case CLI_OPTION_PRINT_CONFIG:
        arguments->print_config = value;
        return (value && *value) || complain(flag->name, "needs a value", "");
    case CLI_OPTION_MODES: arguments->modes = value; return true;
    case CLI_OPTION_OUTPUT:
        arguments->output = value;
        return (value && *value) || complain(flag->name, "needs a value", "");
    case CLI_OPTION_OPEN: arguments->open = true; return true;
    case ESLR_OPTION_FILE: arguments->file = value; break;
    case ESLR_OPTION_FORCE: arguments->force = true; break;
    default: break;
    }
    return set_option(arguments->options[0], flag->name, (eslr_option)flag->option, value) &&
           set_option(arguments->options[1], flag->name, (eslr_option)flag->option, value);
}

// Reads the option at argv[*at], and moves `at` on if the next argument is its value.
static bool read_flag(Arguments *arguments, char **argv, int *at, GivenFlags *given) {
    const char *word = argv[*at];
    size_t length = strcspn(word, "=");
    const Flag *flag = flag_named(word, length);
    if (!flag) {
        const char *nearest = flag_nearest_name(word);
        if (nearest)
            return complain(word, "is not an option; the nearest is ", nearest);
        return complain(word, "is not an option", "");
    }
    given->rows[flag - cli_flags] = true;

    // --color is the only option whose value may be left out.
    bool is_colour = flag->option == CLI_OPTION_COLOUR;
    Colour colour = COLOUR_AUTO;
    const char *value = NULL;
    if (word[length] == '=')
        value = word + length + 1;
    else if (flag->value || (is_colour && colour_named(argv[*at + 1], &colour)))
        value = argv[++*at];
    if (flag->value && !value)
        return complain(flag->name, "needs a value", "");
    if (!flag->value && value && !is_colour)
        return complain(flag->name, "takes no value", "");
    return apply_flag(arguments, flag, value);
}

// Makes the word at `index` the CONFIG of one side, if there is such a word.
static bool set_config(Arguments *arguments, size_t side, size_t index) {
    if (index >= arguments->word_count)
        return true;
    return set_option(arguments->options[side], "CONFIG", ESLR_OPTION_CONFIG,
                      arguments->words[index]);
}

static bool has_at_most(const Arguments *arguments, size_t word_count) {
    if (arguments->word_count <= word_count)
        return true;
    return complain(arguments->words[word_count], "is one argument too many for ",
                    command_label(arguments->command));
}

static bool read_diff_of_modes(Arguments *arguments) {
    if (!has_at_most(arguments, 1))
        return false;
    const char *modes = arguments->modes;
    char first[16];
    size_t length = strcspn(modes, ",");
    if (!modes[length] || length >= sizeof first)
        return complain("--modes", "needs two modes, such as eslint,scoped", "");
    snprintf(first, sizeof first, "%.*s", (int)length, modes);
    return set_option(arguments->options[0], "each of --modes", ESLR_OPTION_MODE, first) &&
           set_option(arguments->options[1], "each of --modes", ESLR_OPTION_MODE,
                      modes + length + 1) &&
           set_config(arguments, 0, 0) && set_config(arguments, 1, 0);
}

static bool read_diff(Arguments *arguments) {
    if (arguments->modes)
        return read_diff_of_modes(arguments);
    if (arguments->word_count < 2)
        return complain("diff", "needs OLD and NEW, or --modes", "");
    return has_at_most(arguments, 2) && set_config(arguments, 0, 0) && set_config(arguments, 1, 1);
}

static bool read_why(Arguments *arguments) {
    bool has_words = arguments->word_count > 0;
    if (arguments->file && (!has_words || looks_like_config_path(arguments->words[0]))) {
        arguments->asks_about_file = true;
        return has_at_most(arguments, 1) && set_config(arguments, 0, 0);
    }
    if (!has_words || !*arguments->words[0])
        return complain("why", "needs the name of a rule, or --file", "");
    return has_at_most(arguments, 2) && set_config(arguments, 0, 1);
}

static bool read_help(Arguments *arguments) {
    arguments->action = ACTION_SHOW_OVERVIEW;
    if (!arguments->word_count)
        return true;
    if (!has_at_most(arguments, 1))
        return false;
    arguments->action = ACTION_SHOW_COMMAND_HELP;
    return command_for_help(arguments->words[0], &arguments->command) ||
           complain(arguments->words[0], "is not a command", "");
}

static bool read_words(Arguments *arguments) {
    switch (arguments->command) {
    case COMMAND_CHECK:
    case COMMAND_DOCTOR: return true;
    case COMMAND_WHY: return read_why(arguments);
    case COMMAND_DIFF: return read_diff(arguments);
    case COMMAND_HELP: return read_help(arguments);
    default: return has_at_most(arguments, 1) && set_config(arguments, 0, 0);
    }
}

static bool check_format(const Arguments *arguments) {
    for (const OutputFormat *format = cli_formats; format->name; format++) {
        if (format->format == arguments->format && !(format->commands & FOR(arguments->command))) {
            begin_complaint("--format");
            fprintf(stderr, " %s is only for %s", format->name, format->commands_in_words);
            return end_complaint();
        }
    }
    return true;
}

static bool filters_the_map(int option) {
    return option == ESLR_OPTION_ENABLED || option == ESLR_OPTION_FILTER ||
           option == ESLR_OPTION_UNUSED || option == ESLR_OPTION_DEPRECATED;
}

// For export, -o and --force are about the config that it writes, and so is --force for migrate.
// Otherwise they are about the HTML page.
static bool read_output(Arguments *arguments, const GivenFlags *given) {
    if (arguments->command == COMMAND_EXPORT)
        return !arguments->output ||
               set_option(arguments->options[0], "--output", ESLR_OPTION_OUTPUT, arguments->output);
    if (arguments->format == ESLR_FORMAT_HTML) {
        for (size_t i = 0; cli_flags[i].name; i++)
            if (given->rows[i] && filters_the_map(cli_flags[i].option))
                return complain(cli_flags[i].name,
                                "does not apply to the page, which has its own filters", "");
        return true;
    }
    if (arguments->open)
        return complain("--open", "needs --format html", "");
    if (arguments->output)
        return complain("--output", "needs --format html", "");
    if (arguments->force && arguments->command != COMMAND_MIGRATE)
        return complain("--force", "needs --format html", "");
    return true;
}

// The first option that was given and that the command does not take, or NULL.
static const Flag *first_misplaced_flag(const GivenFlags *given, Command command) {
    for (size_t i = 0; cli_flags[i].name; i++)
        if (given->rows[i] && !flag_applies_to(&cli_flags[i], command))
            return &cli_flags[i];
    return NULL;
}

// Whether the command's name must be taken for CONFIG, as it was before that command existed.
// `implied` is the command that runs then. Prints a note if so.
static bool name_means_path(const Arguments *arguments, const GivenFlags *given, Command implied) {
    const CommandInfo *info = command_info(arguments->command);
    if (!info->unambiguous_form || arguments->word_count || first_misplaced_flag(given, implied) ||
        !path_holds_config(info->name))
        return false;
    if (implied == COMMAND_MAP)
        fprintf(stderr,
                "eslint-resolve: note: %s is a path with a config here, so this is its rule map. "
                "The command is `eslint-resolve %s`\n",
                info->name, info->unambiguous_form);
    return true;
}

// Reading stops at --help, so a command that follows it is still in `next`, which may be NULL.
static void choose_help(Arguments *arguments, bool has_command, const char *next) {
    if (has_command || (next && command_for_help(next, &arguments->command))) {
        arguments->action = ACTION_SHOW_COMMAND_HELP;
    } else if (arguments->print_config) {
        arguments->action = ACTION_SHOW_COMMAND_HELP;
        arguments->command = COMMAND_PRINT_CONFIG;
    }
}

bool arguments_read(Arguments *arguments, int argc, char **argv) {
    *arguments = (Arguments){.options = {eslr_options_new(), eslr_options_new()},
                             .words = (const char *const *)argv};
    GivenFlags given = {0};
    bool has_command = false, options_ended = false;
    int at = 1;
    for (; at < argc && arguments->action == ACTION_RUN; at++) {
        char *word = argv[at];
        bool is_first_word = !has_command && !arguments->word_count;
        if (!options_ended && strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (!options_ended && word[0] == '-' && word[1]) {
            if (!read_flag(arguments, argv, &at, &given))
                return false;
        } else if (!options_ended && is_first_word && command_run_by(word, &arguments->command)) {
            has_command = true;
        } else {
            argv[arguments->word_count++] = word;
        }
    }
    if (arguments->action == ACTION_SHOW_OVERVIEW)
        choose_help(arguments, has_command, argv[at]);
    if (arguments->action != ACTION_RUN)
        return true;

    Command implied = arguments->print_config ? COMMAND_PRINT_CONFIG : COMMAND_MAP;
    if (has_command && name_means_path(arguments, &given, implied)) {
        argv[arguments->word_count++] = (char *)command_info(arguments->command)->name;
        has_command = false;
    }
    if (!has_command)
        arguments->command = implied;
    const Flag *misplaced = first_misplaced_flag(&given, arguments->command);
    if (misplaced)
        return complain(misplaced->name, "does not apply to ", command_label(arguments->command));
    if (arguments->open && !arguments->has_format)
        arguments->format = ESLR_FORMAT_HTML;
    return check_format(arguments) && read_output(arguments, &given) && read_words(arguments);
}
