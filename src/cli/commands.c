#include "cli/commands.h"

#include <string.h>

#define ABOUT_CONFIG "CONFIG is a config file or a directory. The default is the working directory."

// The help wraps each description, and a line break in one starts a paragraph.
static const CommandInfo commands[COMMAND_COUNT] = {
    [COMMAND_MAP] =
        {
            .name = "map",
            .label = "the rule map",
            .usage = {{"[CONFIG]", "List the rules, and who set each"}},
            .description = "Prints the rule map: the rules that your files get, each with its "
                           "severity, its options and the config that set it.\n" ABOUT_CONFIG,
            .examples = {{"--file src/app.ts --enabled", "List the rules that are on for one file"},
                         {"--open", "Browse the whole config as an HTML page"}},
        },
    [COMMAND_WHY] =
        {
            .name = "why",
            .usage = {{"why RULE [CONFIG]", "Explain why a rule is on or off"},
                      {"why --file PATH", "Explain why a file is linted or skipped"}},
            .description =
                "With a rule, lists every place that sets it, and marks the settings that won. "
                "With only --file, says whether ESLint lints that file, and lists the configs that "
                "apply to it or the pattern that ignores it.\n" ABOUT_CONFIG,
            .examples = {{"why no-unused-vars --file src/app.ts",
                          "Find the line that turns a rule on for one file"},
                         {"why --file dist/app.js", "Find out why a file is not linted"}},
        },
    [COMMAND_TREE] =
        {
            .name = "tree",
            .usage = {{"tree [CONFIG]", "Show the configs and plugins that load"}},
            .description = "Shows which configs your config loads, and which plugins each of them "
                           "brings, with their versions and paths. A plugin that is installed more "
                           "than once is marked.\n" ABOUT_CONFIG,
            .examples = {{"tree packages/web", "Show the tree of one package"},
                         {"tree --format dot | dot -Tsvg > tree.svg",
                          "Draw the tree with Graphviz"}},
        },
    [COMMAND_CHECK] =
        {
            .name = "check",
            .usage = {{"check [PATH...]", "Check every config and inline comment"}},
            .description = "Checks the config and the inline comments, such as eslint-disable, of "
                           "every file that ESLint would lint. It runs no rule, and exits with 1 "
                           "if it finds an error.\nEach PATH is a file, a directory or a quoted "
                           "glob. The default is the working directory.",
            .examples = {{"check --max-warnings 0", "Check the project, and fail on warnings too"},
                         {"check --format sarif > eslint-resolve.sarif",
                          "Write a report for code scanning"}},
        },
    [COMMAND_DOCTOR] =
        {
            .name = "doctor",
            .unambiguous_form = "doctor .",
            .usage = {{"doctor [PATH...]", "Find crashes, and checks that are lost"}},
            .description = "Does all that check does. It also lints sample files with the "
                           "project's ESLint, to find what makes it crash or keeps it from parsing "
                           "a file, and warns of settings that are silently lost. It writes "
                           "nothing, and exits with 1 if it finds an error.\nEach PATH is a file, "
                           "a directory or a quoted glob. The default is the working directory.",
            .examples = {{"doctor", "Find out why ESLint crashes, or checks less than it should"},
                         {"doctor --eslint ../eslint-10",
                          "Try another version of ESLint before you upgrade"}},
        },
    [COMMAND_DIFF] =
        {
            .name = "diff",
            .usage = {{"diff OLD NEW", "Compare two configs"}},
            .description =
                "Compares two configs, and exits with 1 if they differ. OLD and NEW are config "
                "files or directories. Use --all-files to compare an eslintrc with a flat "
                "config.\nWith --modes, give one config or none in place of OLD and NEW.",
            .examples = {{"diff ../before . --all-files",
                          "See what an upgrade changed, given a checkout from before it"},
                         {"diff .eslintrc.json eslint.config.js --all-files",
                          "Check a migration that you made by hand"}},
        },
    [COMMAND_MIGRATE] =
        {
            .name = "migrate",
            .unambiguous_form = "migrate .",
            .usage = {{"migrate [DIR]", "Turn an eslintrc into a short flat config"}},
            .description =
                "Turns a project's eslintrc files into one short eslint.config.mjs. To prove that "
                "it does the same, it compares the config of every file, and lints samples with "
                "both. It exits with 1 if the result is not proven. Nothing is written without "
                "--write.\nDIR is the project's directory. The default is the working directory.",
            .examples = {{"migrate", "Show the new config, the proof and the steps that are left"},
                         {"migrate --write --target 9", "Write the config, for ESLint 9 alone"}},
        },
    [COMMAND_EXPORT] =
        {
            .name = "export",
            .usage = {{"export [CONFIG]", "Write a config without plugin conflicts"}},
            .description = "Prints a flat config that ESLint can run even when two packages bring "
                           "the same plugin. For an eslintrc, it spells out every setting. For a "
                           "flat config, it is a small file that imports yours and fixes \"Cannot "
                           "redefine plugin\".\n" ABOUT_CONFIG,
            .examples = {{"export -o eslint.config.mjs", "Freeze an eslintrc as a flat config"},
                         {"export eslint.config.js -o eslint.mended.mjs",
                          "Fix the plugin conflicts of a flat config"}},
        },
    [COMMAND_PRINT_CONFIG] =
        {
            .name = "print-config",
            .label = "--print-config",
            .usage = {{"--print-config FILE", "Print a file's config as ESLint does"}},
            .description = "Prints the same JSON as `eslint --print-config FILE`. Like ESLint, it "
                           "exits with 2 if the config has errors.",
            .examples = {{"--print-config src/app.ts", "Print the config of one file"},
                         {"--print-config src/app.ts -c draft.config.js",
                          "Do the same with another config"}},
        },
    [COMMAND_HELP] =
        {
            .name = "help",
            .unambiguous_form = "--help",
            .usage = {{"help [COMMAND]", "Show a command's options and examples"}},
            .description = "Shows a command's options and examples, as COMMAND --help does. With "
                           "no command, lists them all.",
            .examples = {{"help why", "Show the help of why"},
                         {"help map",
                          "Show the options of the rule map, which has no command word"}},
        },
};

const CommandInfo *command_info(Command command) {
    return &commands[command];
}

const char *command_label(Command command) {
    const CommandInfo *info = &commands[command];
    return info->label ? info->label : info->name;
}

bool command_for_help(const char *word, Command *command) {
    for (int i = 0; i < COMMAND_COUNT; i++) {
        if (strcmp(word, commands[i].name) == 0) {
            *command = (Command)i;
            return true;
        }
    }
    return false;
}

bool command_run_by(const char *word, Command *command) {
    Command found = COMMAND_MAP;
    if (!command_for_help(word, &found) || commands[found].label)
        return false;
    *command = found;
    return true;
}
