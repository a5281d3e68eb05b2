// Tests patterns that are not in the config against the files that the walk has seen.
#pragma once

#include "losses/loss.h"

typedef struct {
    const char *base;         // the directory that the patterns are relative to
    const char *pattern;      // in flat config's syntax
    bool hits_folders;        // a file also counts when the pattern matches a directory above it
    Strings except;           // patterns of the same kind, whose files do not count
    const ConfigArray *array; // if it is set, only the linted files of this array count
} FileQuery;

typedef struct {
    bool is_any; // it matches some file, linted or not, or some ignored directory
    FileCount linted;
    FileCount unmatched; // files that ESLint does not lint only because no pattern selects them
} FileHits;

FileHits file_search(const Losses *losses, FileQuery query);
// Whether tools write a directory with this name, so that it may be missing from a checkout.
bool is_output_name(const char *name);
// Whether a directory with this name is hardly ever anything else.
bool is_certain_output_name(const char *name);
