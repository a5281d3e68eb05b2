// What nearly decided a file's config: an ignore pattern, or a config that ESLint passes over.
#pragma once

#include "model/format.h"
#include "model/remarks.h"

// The Format's `remark_on`.
Remarks flat_remark_on(ConfigArray *array, Arena *arena, const char *file, FileStatus status);
