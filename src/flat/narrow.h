// The blocks and the global ignores that can match anything in one directory. A walk asks about a
// directory's files in a row, and in a large project most patterns are for other directories.
#pragma once

#include "flat/matcher.h"

// The global ignores of one block, or those of them that can match in the directory.
typedef struct {
    const Block *block;
    Patterns patterns;
} GlobalIgnores;

typedef struct {
    Blocks selecting; // the blocks that have a selector, in order
    LIST(GlobalIgnores) ignoring;
} DirectoryBlocks;

// Call it after the last block has been added.
Narrower *narrower_new(FlatArray *flat);
// The blocks that can match the candidate. Call matcher_begin first. The result is valid until the
// next call.
const DirectoryBlocks *narrow_blocks(const CandidatePath *candidate);
