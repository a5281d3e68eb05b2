// Names as patterns. On Windows, the minimatch of ESLint 8 takes a backslash for a slash, so one
// is written only where nothing else will do.
#pragma once

#include "base/str.h"

// A pattern that matches only this relative path.
const char *escape_path(Arena *arena, const char *path);
// Adds what matches only `c` to the pattern in `out`, which is being made from `text`.
void escape_character(Buffer *out, const char *text, char c);
