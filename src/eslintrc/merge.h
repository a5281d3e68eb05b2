// An eslintrc's merged config, and how ESLint 8 prints it. These are the format's functions of the
// same names.
#pragma once

#include "model/file_config.h"

void eslintrc_complete(Arena *arena, FileConfig *config);
Value *eslintrc_print(Arena *arena, const FileConfig *config);
