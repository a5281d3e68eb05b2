// Which overrides match a file, and which files ESLint 8 lints. The first three are the format's
// functions of the same names.
#pragma once

#include "eslintrc/ignore_file.h"
#include "eslintrc/tree.h"
#include "model/format.h"

void select_match(ConfigArray *array, Arena *scratch, const char *file, bool *matched);
bool select_ignores_directory(ConfigArray *array, Arena *scratch, const char *directory,
                              const FileSearch *search);
FileStatus select_status(ConfigArray *array, Arena *scratch, const char *file, const bool *matched,
                         const FileSearch *search);

typedef LIST(IgnoreList) IgnoreLists;

// The ignore patterns that apply: ESLint's default, the configs', the ignore file's, the flags'.
IgnoreLists select_ignore_lists(Arena *arena, const ConfigArray *array, const bool *matched);
// The same, less what --no-ignore leaves out.
IgnoreLists select_lists_in_force(Arena *arena, const ConfigArray *array, const bool *matched);
Ignores select_combine(Arena *arena, IgnoreLists lists);
// Whether a pattern ignores all that is in some directory, as that of an Nx workspace does.
bool select_ignores_everything(ConfigArray *array);
// Whether the directory's own config has a "!" pattern, and leaves the directory not ignored.
bool select_unignores_directory(ConfigArray *array, const char *directory);
