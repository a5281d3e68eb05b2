// Keeps the values of environment variables out of a page.
#pragma once

#include "project/variables.h"

// From the least to the most likely to have been made from a variable.
typedef enum {
    TEXT_NAME,  // of a file, a package or a rule, and what a plugin says of its rules
    TEXT_PROSE, // diagnostics and labels, which may quote a config
    TEXT_VALUE, // what a config holds: options, settings, globals
} TextKind;

// Where a value is hidden. A short or common one could be in a text by chance, so it is hidden only
// where it is a whole word, or the whole text.
typedef enum { HIDE_ANYWHERE, HIDE_AS_WORD, HIDE_AS_WHOLE_TEXT } Hiding;

typedef struct {
    const char *name, *value;
    size_t length;
    TextKind from; // it is hidden in this kind of text, and in the more likely ones
    Hiding hiding;
} Secret;

typedef struct {
    Arena *arena;
    LIST(Secret) list;                // longest first
    bool starts[TEXT_VALUE + 1][256]; // the first bytes of those to hide in each kind of text
} Secrets;

Secrets secrets_find(Arena *arena, const char *cwd, const VariablesRead *variables);
// The text with "$NAME" in place of each value. It is `text` itself when that has none.
const char *secrets_hide(const Secrets *secrets, const char *text, TextKind kind);
