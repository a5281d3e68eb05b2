// The ignore patterns that nearly kept ESLint 8 from linting a file.
#pragma once

#include "model/format.h"
#include "model/near_misses.h"

// The Format's `find_near_misses`.
NearMisses eslintrc_find_near_misses(ConfigArray *array, Arena *arena, const char *file,
                                     FileStatus status);
