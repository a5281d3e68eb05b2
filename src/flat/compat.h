// The eslintrc patterns behind a function that FlatCompat made.
#pragma once

#include "syntax/value.h"

typedef struct Compat Compat;

// NULL when Node found none, or they are past a limit. Then only Node can answer for the function.
const Compat *compat_read(Arena *arena, const Value *described);
bool compat_matches(Arena *scratch, const Compat *compat, const char *path, bool is_directory);
// "*.ts or *.tsx but not *.d.ts".
const char *compat_label(Arena *arena, const Compat *compat);
// Absolute paths that it is likely to match.
Strings compat_examples(Arena *arena, const Compat *compat);
