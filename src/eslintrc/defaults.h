// Checks the options of every setting that is on, as ESLint 8 does while it loads a config, whether
// or not the setting applies or wins.
#pragma once

#include "eslintrc/tree.h"

void defaults_check_only(const Tree *tree);
// The same, and gives each setting its `options` with the defaults that ESLint would write in.
void defaults_fill(const Tree *tree);
