// Merging plain values as ESLint 8 does, from the last config to the first.
#pragma once

#include "syntax/value.h"

// Whether ESLint loses this key when it merges. It merges into plain objects, and mistakes a key
// that those inherit, such as "toString", for one that is set already.
bool merge_drops_key(const char *key);
// Copies into `target`, at every depth, what `source` has and it lacks. Arrays merge by position.
void merge_missing(Arena *arena, Value *target, const Value *source);
