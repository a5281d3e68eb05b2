#include "cli/help.h"

#include "cli/options.h"

#include <stdio.h>
#include <string.h>

enum { HELP_WIDTH = 79, USAGE_WIDTH = 19, OPTION_WIDTH = 19 };

// A line of text that wraps at HELP_WIDTH.
typedef struct {
    int indent; // the column at which its text starts, also after a wrap
    int column;
} HelpCursor;

// Prints text that must stay in one piece, after `gap` spaces or on the next line.
static void put_piece(HelpCursor *cursor, int gap, const char *text, int length) {
    if (cursor->column == cursor->indent) {
        gap = 0;
    } else if (cursor->column + gap + length > HELP_WIDTH) {
        putchar('\n');
        cursor->column = 0;
        gap = cursor->indent;
    }
    printf("%*s%.*s", gap, "", length, text);
    cursor->column += gap + length;
}

static void put_words(HelpCursor *cursor, const char *text) {
    while (*text) {
        size_t length = strcspn(text, " \n");
        put_piece(cursor, 1, text, (int)length);
        text += length;
        if (*text == '\n') {
            printf("\n\n%*s", cursor->indent, "");
            cursor->column = cursor->indent;
        }
        if (*text)
            text++;
    }
}

static void print_paragraphs(const char *text) {
    HelpCursor cursor = {0};
    put_words(&cursor, text);
    putchar('\n');
}

static void print_usage(Command command) {
    const HelpLine *usage = command_info(command)->usage;
    for (size_t i = 0; i < 2 && usage[i].arguments; i++)
        printf("  eslint-resolve %-*s  %s\n", USAGE_WIDTH, usage[i].arguments, usage[i].meaning);
}

// Writes a flag as in "-o, --output FILE".
static void spell_flag(const Flag *flag, char *text, size_t size) {
    char short_form[sizeof "-x, "] = "";
    if (flag->letter)
        snprintf(short_form, sizeof short_form, "%.2s, ", flag->letter);
    if (flag->value)
        snprintf(text, size, "%s%s %s", short_form, flag->name, flag->value);
    else
        snprintf(text, size, "%s%s", short_form, flag->name);
}

static void print_option(const Flag *flag, Command command) {
    char spelling[HELP_WIDTH];
    spell_flag(flag, spelling, sizeof spelling);
    int column = printf("  %-*s  ", OPTION_WIDTH, spelling);
    HelpCursor cursor = {.indent = column, .column = column};
    put_words(&cursor, flag->help);
    if (flag->option == CLI_OPTION_FORMAT) {
        printf(" %s (default)", cli_formats[0].name);
        for (const OutputFormat *format = cli_formats + 1; format->name; format++)
            if (format->commands & FOR(command))
                printf(", %s", format->name);
    }
    putchar('\n');
}

// Prints either the options that every command takes, or the others that this command takes.
static void print_options(const char *heading, Command command, bool common) {
    bool has_heading = false;
    for (const Flag *flag = cli_flags; flag->name; flag++) {
        bool is_common = flag->commands == EVERY_COMMAND;
        if (!flag->help || !(flag->commands & FOR(command)) || is_common != common)
            continue;
        if (!has_heading)
            printf("\n%s:\n", heading);
        has_heading = true;
        print_option(flag, command);
    }
}

static void print_eslint_options(Command command) {
    printf("\nOptions that work as in ESLint:\n  ");
    HelpCursor cursor = {.indent = 2, .column = 2};
    for (const Flag *flag = cli_flags; flag->name; flag++) {
        if (flag->help || !(flag->commands & FOR(command)))
            continue;
        char spelling[HELP_WIDTH];
        spell_flag(flag, spelling, sizeof spelling);
        put_piece(&cursor, 2, spelling, (int)strlen(spelling));
    }
    putchar('\n');
}

void help_print_command(Command command) {
    const CommandInfo *info = command_info(command);
    print_paragraphs(info->description);
    printf("\nUsage:\n");
    print_usage(command);
    if (command != COMMAND_HELP) {
        print_options("Options", command, false);
        print_options("Common options", command, true);
        print_eslint_options(command);
    }
    printf("\nExamples:\n");
    for (size_t i = 0; i < 2; i++)
        printf("  # %s\n  eslint-resolve %s\n", info->examples[i].meaning,
               info->examples[i].arguments);
}

void help_print_overview(void) {
    printf("Explains what an ESLint config does. It reads flat configs and eslintrc "
           "files.\n\nUsage:\n");
    for (int command = 0; command < COMMAND_COUNT; command++)
        print_usage((Command)command);
    putchar('\n');
    print_paragraphs(
        "CONFIG is a config file or a directory. The default is the working directory. For the "
        "options of the first form, run `eslint-resolve help map`.\n"
        "Like ESLint, this runs the project's JavaScript configs and plugins. Pass --no-exec on a "
        "project that you do not trust.\n"
        "The exit status is 0 for success, 1 for errors or a difference, and 2 for bad usage or no "
        "answer.");
}
