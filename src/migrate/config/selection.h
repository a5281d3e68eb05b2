// The `files` and `ignores` of a block, as plainly as they can be said.
#pragma once

#include "migrate/config/translator.h"

// An object with those keys, for what matches all of the selectors. What `outer` asks for, if it is
// not NULL, is left to a call around the block.
Piece *selection_piece(Paper *paper, Selectors selectors, const Selector *outer);
// Whether an override that sets nothing makes ESLint lint files that it otherwise would not.
bool selection_adds_files(const Paper *paper, const Selector *selector);
