// Which files ESLint lints with a flat config, and which blocks apply to each.
#pragma once

#include "flat/matcher.h"

// What settled a file's status.
typedef struct {
    FileStatus status;
    const Block *block;     // NULL when no pattern did
    const Pattern *pattern; // likewise
    const char *directory;  // the one above the file that is ignored; NULL if none is
} Selection;

// Reads the block's `files`, `ignores` and `basePath`, which must be well formed.
void select_read(FlatArray *flat, Block *block);
void select_blocks(const Candidate *candidate, bool *matched);
// `top` is as in Approach.
Selection select_outcome(const Candidate *candidate, const bool *matched, const char *top);
// The same for a directory, which is FILE_LINTED when a walk would enter it.
Selection select_directory(const Candidate *candidate, const char *top);
// The pattern that makes the file lintable, leaving global ignores aside.
Selection select_pattern(const Candidate *candidate, const bool *matched);
// Both steps for a file that a walk did not come to. `matched` may be NULL.
Selection select_file(const Candidate *candidate, bool **matched);
// The pattern that leaves the path ignored after all of these, given the one that did before them.
const Pattern *select_ignoring(const Candidate *candidate, Patterns ignores, const Pattern *before);
// Whether one of the alternatives in `files` matches, with all that is joined to it.
bool select_alternative(const Candidate *candidate, const Pattern *pattern);
// The status of the file in view, whose config this is.
FileStatus select_status_of(Arena *scratch, const FileConfig *config);
