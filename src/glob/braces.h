// Brace expansion: "*.{js,ts}" stands for "*.js" and "*.ts", and "v{1..3}" for three names.
#pragma once

#include "base/str.h"

// Appends the alternatives. False when there would be too many.
bool braces_expand(Arena *arena, const char *pattern, Strings *out);
