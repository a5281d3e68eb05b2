// The words of a script in package.json, as far as a shell's quotes and operators decide them.
#pragma once

#include "base/str.h"

// Its quotes are in the span, but not in the text.
typedef struct {
    const char *text;
    size_t start, end;
    bool is_operator; // such as "&&" or ">", which ends the arguments of a command
} ShellWord;

typedef LIST(ShellWord) ShellWords;

ShellWords shell_split(Arena *arena, const char *command);
// If the word at `*at` is this flag, gives its value and moves to the last word of the two.
const char *shell_flag_value(ShellWords words, size_t *at, const char *flag);
// The text as one word, in double quotes if a shell would give some of it a meaning.
const char *shell_quote(Arena *arena, const char *text);
