// YAML to values with positions, from libyaml's events.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

// Reads `text`, which has the source's length and positions (comments may be blanked in it).
// NULL after an error. An empty document gives null.
Value *yaml_read(Arena *arena, Source *source, const char *text, Diagnostics *diagnostics);
