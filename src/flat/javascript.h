// The language options of JavaScript, which ESLint itself defines.
#pragma once

#include "flat/array.h"

Value *javascript_defaults(Arena *arena, const FlatArray *flat);
// Reports what is wrong with the merged options, at the block that set it. Says whether all is
// well.
bool javascript_check(const FileConfig *config, const Value *options);
// Changes the merged options, which must be a copy, as ESLint does before it prints them.
Value *javascript_normalise(Arena *arena, const FileConfig *config, Value *options);
