// JSON with comments, to values with positions.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

// NULL after an error. A file with no value in it gives `undefined`. Of two equal keys the later
// wins, as in JavaScript, with a `lost-text` warning.
Value *json_read(Arena *arena, Source *source, Diagnostics *diagnostics);
// For text whose errors nobody needs to see.
Value *json_read_text(Arena *arena, const char *text);
