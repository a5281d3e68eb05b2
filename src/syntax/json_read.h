// JSON with comments, to values with positions.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

// NULL after an error. A file with no value in it gives `undefined`. Of two equal keys the later
// wins, as in JavaScript, with a `lost-text` warning.
Value *json_read(Arena *arena, Source *source, Diagnostics *diagnostics);
// For text whose errors nobody needs to see.
Value *json_read_text(Arena *arena, const char *text);

typedef struct {
    Buffer clean;     // the same JSON in the form that cJSON reads without loss
    LIST(Span) spans; // of every key and value, in the order they start
} JsonScan;

// The pass that json_read makes before cJSON. It reports the first error and returns false, or
// fills `scan` from `arena`.
bool json_scan(Arena *arena, Source *source, JsonScan *scan, Diagnostics *diagnostics);
