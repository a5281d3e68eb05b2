// Merges the entries of a config array that apply to a file.
#pragma once

#include "model/format.h"

// `file` may be NULL, for the entries that apply to every file.
FileConfig *merge_file(Arena *arena, ConfigArray *array, const char *file);
// The same when the selectors have been tested. `file` and `matched` must outlive the result.
FileConfig *merge_for(Arena *arena, ConfigArray *array, const char *file, const bool *matched);
// The same, but the result has its own copies of `file` and `matched`.
FileConfig *merge_with_copies(Arena *arena, ConfigArray *array, const char *file,
                              const bool *matched);

// The name of each is NULL when the config sets none.
Parser merged_parser(const FileConfig *config);
Processor merged_processor(const FileConfig *config);
// How many of the rules that the rule map lists are on.
size_t merge_count_rules_on(const FileConfig *config);

// A hash that is equal for configs that have the same effect, wherever they come from.
uint64_t merge_hash(const FileConfig *config);
