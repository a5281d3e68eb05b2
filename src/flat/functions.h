// The functions in `files` and `ignores`, which Node runs on a directory's entries at a time.
#pragma once

#include "flat/array.h"

typedef struct {
    FlatArray *flat;
    Map numbers; // Node's number for each function, in the order of the digits of an answer
    Map answers; // by path; that of a directory ends with a slash
} Functions;

void functions_add(Functions *functions, const char *number);
// Runs every function on all these entries in one question to Node, and keeps the answers.
void functions_expect(Functions *functions, const char *directory, DirectoryEntries entries);
// Whether the function matches the path. If it throws, that is reported at `site` and is no match.
bool functions_answer(Functions *functions, const char *number, Site site, const char *path,
                      bool is_directory);
