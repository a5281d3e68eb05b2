// The keys and values that ESLint allows in a block.
#pragma once

#include "flat/array.h"

// Reports what ESLint refuses as soon as it has loaded the config, whatever the file: an element
// that is no object, and bad `files`, `ignores` or `basePath`. Says whether the block can be used.
bool shape_check_outline(FlatArray *flat, Block *block);
// Reports the other mistakes, which ESLint looks for only when the block applies to a file. Returns
// whether the block is valid.
bool shape_check(FlatArray *flat, Block *block);
// Reports a value of a block as `invalid-config`, with a remedy that is the user's to apply.
Diagnostic *shape_refuse(FlatArray *flat, const Block *block, Site site, const char *message,
                         const char *remedy);
// Reports a block that is really an eslintrc, a plugin or a module. Returns whether it is one.
bool legacy_refuse(FlatArray *flat, const Block *block);
