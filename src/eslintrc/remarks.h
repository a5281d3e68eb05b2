// The ignore patterns that nearly kept ESLint 8 from linting a file.
#pragma once

#include "model/format.h"
#include "model/remarks.h"

// The Format's `remark_on`.
Remarks eslintrc_remark_on(ConfigArray *array, Arena *arena, const char *file, FileStatus status);
