// Things that stand where a block should, and are something else: an eslintrc, a plugin, a module.
#pragma once

#include "flat/array.h"

// Reports the block if it is one of those, and says whether it was.
bool legacy_refuse(FlatArray *flat, const Block *block);
