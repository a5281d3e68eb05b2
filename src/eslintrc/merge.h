// A file's merged config, and how ESLint 8 prints it.
#pragma once

#include "model/file_config.h"

// These are the Format's `complete` and `print`.
void eslintrc_complete(Arena *arena, FileConfig *config);
Value *eslintrc_print(Arena *arena, const FileConfig *config);
