// `eslint` mode: the plugins that ESLint 8 fails on, because they did not load or were found twice.
#pragma once

#include "eslintrc/tree.h"

// Looks at the layers that apply to the file.
void verify_plugin_conflicts(const Tree *tree, const bool *matched, Diagnostics *diagnostics);
