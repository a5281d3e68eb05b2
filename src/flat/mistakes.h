// Warnings about patterns in the user's own files that do not do what they seem to.
#pragma once

#include "flat/select.h"

// Checks all the patterns of the config. Later calls for the same config do nothing.
void mistakes_warn(Arena *arena, FlatArray *flat);
// Warns, once, when a walk passes over a TypeScript file because no pattern selects any.
void mistakes_notice_unmatched(const CandidatePath *file);
