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

// Reports that a value is past the limit of depth or of count. The YAML reader shares these.
void syntax_too_deep(Diagnostics *diagnostics, Site site);
void syntax_too_many(Diagnostics *diagnostics, Site site);
// Reports the first line that is a merge-conflict marker or a Markdown fence, if there is one.
bool syntax_stray_line(Source *source, Diagnostics *diagnostics);
