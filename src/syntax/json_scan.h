// The pass before cJSON: it checks the grammar strictly, explains mistakes, drops comments and
// finds where each key and value stands. cJSON alone does none of these.
#pragma once

#include "diag/diag.h"

typedef struct {
    Buffer clean;     // the same JSON in the form that cJSON reads without loss
    LIST(Span) spans; // of every key and value, in the order they start
} JsonScan;

// Reports the first error and returns false, or fills `scan` from `arena`.
bool json_scan(Arena *arena, Source *source, JsonScan *scan, Diagnostics *diagnostics);
