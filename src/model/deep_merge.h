// Merging plain values as ESLint 8 does, from the last config to the first.
#pragma once

#include "syntax/value.h"

// ESLint merges into plain objects, and takes what those inherit, such as "toString", for set
// already.
bool merge_drops_key(const char *key);
// Fills the gaps in `target` from a copy of `source`. Arrays merge by position.
void merge_missing(Arena *arena, Value *target, const Value *source);
