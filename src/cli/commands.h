// The commands, and what the help says about each.
#pragma once

#include <stdbool.h>

// The top help lists the commands in this order.
typedef enum {
    COMMAND_MAP,
    COMMAND_WHY,
    COMMAND_TREE,
    COMMAND_CHECK,
    COMMAND_DOCTOR,
    COMMAND_DIFF,
    COMMAND_MIGRATE,
    COMMAND_EXPORT,
    COMMAND_PRINT_CONFIG,
    COMMAND_HELP,
    COMMAND_COUNT
} Command;

// A set of commands is a bit mask.
#define FOR(command) (1U << (command))
#define EVERY_COMMAND (~0U)
#define COMMANDS_THAT_CHECK (FOR(COMMAND_CHECK) | FOR(COMMAND_DOCTOR))
#define COMMANDS_WITH_A_PAGE (FOR(COMMAND_MAP) | FOR(COMMAND_DIFF) | FOR(COMMAND_MIGRATE))

typedef struct {
    const char *arguments; // what follows "eslint-resolve"
    const char *meaning;
} HelpLine;

typedef struct {
    const char *name; // the word that runs the command, and that `help` takes
    // Set for a command that no word runs. Messages call it this, and its name is only for `help`.
    const char *label;
    // Set for a command that is newer than the first release, in which its name could only be a
    // path. The name alone still means that path if it holds a config, and a note gives this form.
    const char *unambiguous_form;
    HelpLine usage[2]; // the second is optional
    const char *description;
    HelpLine examples[2];
} CommandInfo;

const CommandInfo *command_info(Command command);
// What a message calls the command.
const char *command_label(Command command);
// Finds the command that `word` runs. `command` is left alone if there is none.
bool command_run_by(const char *word, Command *command);
// Finds the command that `help WORD` is about. `command` is left alone if there is none.
bool command_for_help(const char *word, Command *command);
