// The blocks and the global ignores that can match anything in one directory. A walk asks about a
// directory's files in a row, and in a large project most patterns are for other directories.
#pragma once

#include "flat/matcher.h"

// A block's global ignores, or some of them.
typedef struct {
    const Block *block;
    Patterns patterns;
} Ignoring;

typedef struct {
    Blocks selecting; // the blocks that have a selector, in order
    LIST(Ignoring) ignoring;
} Vicinity;

// Makes the one that leaves nothing out. Call it once all blocks are there.
Vicinities *vicinities_new(FlatArray *flat);
// What can match the candidate, for which matcher_begin must have been called. It holds until the
// next call.
const Vicinity *vicinity_of(const Candidate *candidate);
