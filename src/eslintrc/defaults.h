// Checks the options of every setting that is on, as ESLint 8 does while it loads a config, whether
// or not the setting applies or wins.
#pragma once

#include "eslintrc/tree.h"

void verify_options(const Tree *tree);
// The same, and gives each setting its `options` with the defaults that ESLint would write in.
void verify_options_and_fill_defaults(const Tree *tree);
