// Which overrides match a file, which ignore patterns apply, and so which files ESLint 8 lints.
#pragma once

#include "eslintrc/tree.h"

// The ignore patterns of one config or ignore file, and where they are written.
typedef struct {
    IgnoreSource source;
    Source *text;         // NULL for ESLint's default pattern
    const Value *written; // a string, or an array of them
    const Origin *origin; // NULL unless the patterns are part of a config
} IgnoreList;

typedef LIST(IgnoreList) IgnoreLists;

// These are the Format's `match`, `ignores_directory`, `status` and `explain`.
void select_match(ConfigArray *array, Arena *scratch, const char *file, bool *matched);
bool select_ignores_directory(ConfigArray *array, Arena *scratch, const char *directory,
                              const FileSearch *search);
FileStatus select_status(ConfigArray *array, Arena *scratch, const char *file, const bool *matched,
                         const FileSearch *search);
Decision select_explain(ConfigArray *array, Arena *arena, const char *file, const bool *matched);

// Reads a directory's .eslintignore, or else "eslintIgnore" in its package.json. NULL if it has
// neither. The result is the first member of an IgnoreList.
const IgnoreSource *ignore_file_read(Store *store, const char *directory, Diagnostics *diagnostics);
// The ignore patterns in the order in which they apply: ESLint's default, those of the configs,
// those of the ignore file, and those of --ignore-pattern.
IgnoreLists select_ignore_lists(Arena *arena, const ConfigArray *array, const bool *matched);
// The same, except that with --no-ignore only ESLint's default is left.
IgnoreLists select_lists_in_force(Arena *arena, const ConfigArray *array, const bool *matched);
Ignores select_combine(Arena *arena, IgnoreLists lists);
// Whether a pattern ignores everything in some directory, as the root config of an Nx workspace
// does.
bool select_ignores_everything(ConfigArray *array);
// Whether the directory's own config has a "!" pattern or a script runs ESLint there, and the
// directory ends up not ignored.
bool select_unignores_directory(ConfigArray *array, const char *directory);
