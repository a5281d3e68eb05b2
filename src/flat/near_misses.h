// What nearly decided a file's config: an ignore pattern, or a config that ESLint passes over.
#pragma once

#include "model/format.h"
#include "model/near_misses.h"

// The Format's `find_near_misses`.
NearMisses flat_find_near_misses(ConfigArray *array, Arena *arena, const char *file,
                                 FileStatus status);
