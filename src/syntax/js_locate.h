// Finds where an evaluated value's keys are written in the JavaScript that produced it.
#pragma once

#include "syntax/value.h"

// Sets the spans of `value` and its members. What is computed rather than written keeps none.
void js_locate(Arena *arena, const Source *source, Value *value);
