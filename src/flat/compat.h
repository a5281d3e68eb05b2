// The eslintrc patterns behind a function that FlatCompat made.
#pragma once

#include "syntax/value.h"

typedef struct CompatPatterns CompatPatterns;

// NULL when Node found no patterns, or they exceed a limit. The function must then be run in Node.
const CompatPatterns *compat_read(Arena *arena, const Value *described);
bool compat_matches(Arena *scratch, const CompatPatterns *compat, const char *path,
                    bool is_directory);
// The patterns in words, such as "*.ts or *.tsx but not *.d.ts".
const char *compat_label(Arena *arena, const CompatPatterns *compat);
// Absolute paths that it is likely to match.
Strings compat_examples(Arena *arena, const CompatPatterns *compat);
