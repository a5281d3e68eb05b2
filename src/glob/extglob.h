// One segment of a glob as a regular expression, with the meaning that minimatch 3 gives it.
#pragma once

#include "base/regex.h"
#include "base/str.h"

// The expression is not anchored, is valid in both PCRE2 and JavaScript, and never matches a slash.
// NULL when it would be too large.
const char *extglob_to_regex(Arena *arena, const char *segment);
// The same expression, compiled to match a whole name. NULL when it would be too large.
Regex *extglob_compile(Arena *arena, const char *segment);
