// npm's version ranges, as far as advice needs them.
#pragma once

#include "base/str.h"

typedef enum { RANGE_MET, RANGE_UNMET, RANGE_UNKNOWN } RangeAnswer;

// RANGE_UNKNOWN for what is no version or range, such as "workspace:*", and for prereleases.
RangeAnswer semver_satisfies(const char *version, const char *range);
