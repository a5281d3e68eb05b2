// What `eslint --print-config` prints for a flat config.
#pragma once

#include "flat/array.h"

Value *print_config(Arena *arena, const FileConfig *config);
