// What a block must set to get from one state of export/state.h to another.
#pragma once

#include "syntax/value.h"

// What a block must set to turn `present` into `wanted`.
Value *change_between(Arena *arena, const Value *wanted, const Value *present);
// What flat config makes of a state when a block applies to it.
void change_apply(Arena *arena, Value *state, const Value *change);
