// How text shows paths and places. A path is never broken across lines, and a directory in a
// package manager's store has the short name that the document gives it in "shortPaths".
#pragma once

#include "syntax/value.h"

// The text, with each such directory under its short name. `short_paths` may be NULL.
const char *places_shorten(Arena *arena, const Value *short_paths, const char *text);
// Whether the path is shown by a short name that is not itself a path to the file.
bool places_hide_path(const Value *short_paths, const char *path);
