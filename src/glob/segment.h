// One segment of a glob, matched without backtracking, with the meaning that minimatch 11 gives it.
#pragma once

#include "base/regex.h"

typedef struct Segment Segment;

// NULL when the segment is past a limit.
Segment *segment_compile(Arena *arena, const char *text);
RegexAnswer segment_test(const Segment *segment, const char *name, size_t length);
// A name that the segment is likely to match. A leading star becomes `filler`.
const char *segment_example(Arena *arena, const Segment *segment, const char *filler);
