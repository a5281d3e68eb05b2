// Files to try a config on when the question names none: made up from its patterns, or found
// nearby.
#pragma once

#include "flat/select.h"

// A path that ESLint would lint, and the selectors that match it.
typedef struct {
    const char *path;
    const bool *matched;
} MadeUpFile;

typedef LIST(MadeUpFile) SampleFiles;

// Makes up paths from the patterns of these blocks, and keeps one for each distinct set of
// selectors that match. With `crossed`, each block's directories are also tried with the file names
// of the other blocks. The number of paths is limited.
SampleFiles samples_make(Arena *arena, FlatArray *flat, Blocks blocks, bool crossed);

// The Format's `make_up_files`.
Strings flat_make_up_files(ConfigArray *array, Arena *arena, const char *directory);

typedef bool (*FileTest)(const CandidatePath *file, const void *data);

// The first real file that passes the test, among a bounded number of those nearest to the config
// that are in no ignored directory. NULL if there is none.
const char *samples_find_real(Arena *arena, FlatArray *flat, FileTest test, const void *data);
