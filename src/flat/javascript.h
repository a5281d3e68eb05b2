// The language options of JavaScript, which ESLint itself defines.
#pragma once

#include "flat/array.h"

Value *javascript_defaults(Arena *arena, const FlatArray *flat);
// Reports each invalid option at the block that set it. Returns whether all options are valid.
bool javascript_check(const FileConfig *config, const Value *options);
// Changes the merged options, which must be a copy, as ESLint does before it prints them.
Value *javascript_normalise(Arena *arena, const FileConfig *config, Value *options);
