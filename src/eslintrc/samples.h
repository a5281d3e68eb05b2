// Files that stand in for a project's own when it has none yet.
#pragma once

#include "model/format.h"

// The Format's `make_up_files`.
Strings eslintrc_make_up_files(ConfigArray *array, Arena *arena, const char *directory);
