// The block that says which files are not linted at all.
#pragma once

#include "migrate/config/translator.h"

// Takes the comments on a config's "ignorePatterns", and keeps them in `notes` by their pattern.
void ignoring_take_comments(Paper *paper, const Value *patterns, Map *notes);
Piece *ignoring_piece(Paper *paper, Map *notes);
// The same patterns, with one loop for each set of directories that have the same ones.
Pieces loops_shorten(Migration *m, Pieces all);
