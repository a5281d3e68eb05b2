// Why ESLint 8 lints a file or leaves it out, and the change that would make it linted.
#pragma once

#include "model/format.h"

Decision select_explain(ConfigArray *array, Arena *arena, const char *file, const bool *matched);
