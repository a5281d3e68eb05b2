// Which overrides match a file, and which files ESLint 8 lints. These are the format's functions of
// the same names.
#pragma once

#include "eslintrc/tree.h"
#include "model/format.h"

void select_match(ConfigArray *array, Arena *scratch, const char *file, bool *matched);
bool select_ignores_directory(ConfigArray *array, Arena *scratch, const char *directory,
                              const Approach *approach);
FileStatus select_status(ConfigArray *array, Arena *scratch, const char *file, const bool *matched,
                         const Approach *approach);
// The ignore patterns that apply: ESLint's default, the configs', then the ignore file's.
Ignores select_ignores(Arena *arena, const ConfigArray *array, const bool *matched);
