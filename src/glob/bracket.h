// Bracket expressions as minimatch 11 reads them: [a-z], [!a] and [[:alpha:]].
#pragma once

#include "base/arena.h"

#include <stdint.h>

typedef struct Bracket Bracket;

// The "]" that closes the "[" at `at`, or NULL.
const char *bracket_end(const char *at, const char *end);
// Compiles the text between the "[" and the "]".
Bracket *bracket_compile(Arena *arena, const char *at, const char *end);
// Whether it matches the character, whose UTF-8 form is `bytes`.
bool bracket_has(const Bracket *bracket, uint32_t character, const char *bytes, size_t length);
// A character that it is likely to have.
uint32_t bracket_example(const Bracket *bracket);
