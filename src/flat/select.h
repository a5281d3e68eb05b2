// Which files ESLint lints with a flat config, and which blocks apply to each.
#pragma once

#include "flat/matcher.h"

// What settled a file's status.
typedef struct {
    FileStatus status;
    const Block *block;     // NULL when no pattern did
    const Pattern *pattern; // NULL when no pattern did
    const char *directory;  // the ignored directory that holds the file; NULL if there is none
} SelectResult;

// Reads the block's `files`, `ignores` and `basePath`, which must be well formed.
void select_read(FlatArray *flat, Block *block);
// Sets `matched[i]` to whether selector number i matches the file.
void select_blocks(const CandidatePath *candidate, bool *matched);
// Whether ESLint lints the file, and which pattern decides that. `top` is as in FileSearch.
SelectResult select_outcome(const CandidatePath *candidate, const bool *matched, const char *top);
// The same for a directory, which is FILE_LINTED when a walk would enter it.
SelectResult select_directory(const CandidatePath *candidate, const char *top);
// The pattern that makes the file lintable, leaving global ignores aside.
SelectResult select_pattern(const CandidatePath *candidate, const bool *matched);
// Does select_blocks and select_outcome for a file that is named, not found by a walk. It stores
// the matches in `*matched`, unless that is NULL.
SelectResult select_file(const CandidatePath *candidate, bool **matched);
// Applies `ignores` in order, and returns the pattern that leaves the path ignored, or NULL.
// `before` is the result for the patterns that come before these.
const Pattern *select_ignoring(const CandidatePath *candidate, Patterns ignores,
                               const Pattern *before);
// Whether one item of `files` matches. If it is an array of patterns, all of them must.
bool select_alternative(const CandidatePath *candidate, const Pattern *pattern);
// The status of the file in view, whose config this is.
FileStatus select_status_of(Arena *scratch, const FileConfig *config);

// Why a file is linted or not, and the change that would make it linted.
Decision explain_file(ConfigArray *array, Arena *arena, const char *file, const bool *matched);
// The selector as reports show it, with the same index and the same meaning. `basePath`, and the
// patterns that `extends` joins to each of a preset's, become selectors around it.
const Selector *shown_selector(FlatArray *flat, const Selector *selector);
