// What ESLint refuses once it has merged the blocks for a file.
#pragma once

#include "flat/array.h"

// With no file in view, it tries a sample file for each of the config's patterns.
void verify_flat(Arena *arena, const FileConfig *config, bool linting);
