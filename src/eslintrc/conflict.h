// `eslint` mode: the plugins that ESLint 8 fails on, because they did not load or were found twice.
#pragma once

#include "model/tree.h"

// Looks at the layers that apply (see merge_applies).
void conflicts_report(const Tree *tree, const bool *matched, Diagnostics *diagnostics);
