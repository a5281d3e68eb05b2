// The user's own patterns that cannot do what they seem to.
#pragma once

#include "flat/select.h"

// Warns about each, once for the array.
void mistakes_warn(Arena *arena, FlatArray *flat);
// Warns, once, when a walk passes over a TypeScript file because no pattern selects any.
void mistakes_notice_unmatched(const Candidate *file);
