// Brace expansion: "*.{js,ts}" stands for "*.js" and "*.ts".
#pragma once

#include "base/str.h"

// Appends the alternatives. False when there would be too many. Ranges such as {1..3} are not
// expanded: ESLint refuses any override pattern that holds "..".
bool braces_expand(Arena *arena, const char *pattern, Strings *out);
