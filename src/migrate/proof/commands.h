// The ways in which a project runs ESLint: its scripts, and the lint targets of Nx and Angular.
#pragma once

#include "host/host.h"
#include "migrate/proof/shell.h"

typedef enum { RUNNER_ESLINT, RUNNER_NEXT, RUNNER_VUE, RUNNER_TARGET } Runner;

typedef struct {
    Runner runner;
    const char *file, *name;  // the script or the target, and the file that has it
    const char *executor;     // of a target
    const char *directory;    // in which ESLint runs
    Strings paths;            // the files, directories and globs that it is given, as written
    Strings extensions;       // those of --ext or of the runner's default, each with its dot
    Strings flags;            // as written, without their values
    Strings rule_directories; // absolute
    const char *ignore_path;  // absolute; may be NULL
    size_t first, end;        // in a script, the runner's word and the one after its last argument
} LintCommand;

typedef LIST(LintCommand) LintCommands;

// Those among the words of a script of the package in `directory`. They lack `file` and `name`.
LintCommands commands_in_script(Host *host, const char *directory, ShellWords words);
// All those of the packages and projects in `folders`, the first of which is the workspace's root.
LintCommands commands_find(Host *host, Strings folders);
// If the word at `*at` is a flag that is followed by its value, moves to that value.
void commands_skip_value(ShellWords words, size_t *at);
