// What one config or override sets by itself, as the members of a flat config's block.
#pragma once

#include "migrate/config/translator.h"

// Adds them to `object`. Either the layer or the correction may be NULL.
void block_fill(Paper *paper, Piece *object, const Layer *layer, const Correction *correction);
