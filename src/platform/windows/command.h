// A program, its arguments and its variables, in the forms that CreateProcessW takes.
#pragma once

#include "platform/windows/win32.h"

typedef struct {
    wchar_t program[WIDE_PATH_MAX]; // cmd.exe for a batch file
    wchar_t *line;
    wchar_t *variables; // each is terminated, and an empty one ends them
} WindowsCommand;

// `channel` becomes the variable ESLR_CHANNEL. Free the command even if this fails.
int command_make(WindowsCommand *command, const char *const *arguments,
                 const char *const *environment, const char *channel);
void command_free(WindowsCommand *command);
