// Why a file is linted or not, and the change that would make it so.
#pragma once

#include "flat/array.h"

Decision explain_file(ConfigArray *array, Arena *arena, const char *file, const bool *matched);
