// Writes a name as a pattern that matches only that name. On Windows, the minimatch of ESLint 8
// takes a backslash for a slash, so a backslash is used only where no other escape works.
#pragma once

#include "base/str.h"

// A pattern that matches only this relative path.
const char *escape_path(Arena *arena, const char *path);
// Adds what matches only `c` to the pattern in `out`, which is being made from `text`.
void escape_character(Buffer *out, const char *text, char c);
