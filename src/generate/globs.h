// eslintrc's patterns as flat config's.
#pragma once

#include "generate/generator.h"

// The patterns, relative to `base`, for what `glob` (relative to `from`) matches inside `within`.
Strings globs_rebase(Arena *arena, const char *base, Glob *glob, const char *from,
                     const char *within);
// A directory as the start of a pattern: "packages/a/", or "" for `base` itself.
const char *globs_directory(Arena *arena, const char *base, const char *directory);
// For one pattern of flat config. It matches nothing if the pattern is past a limit.
const Selector *globs_selector(Arena *arena, const char *base, const char *pattern);
// A JavaScript expression that tests `file` against the selectors.
const char *globs_test(Generator *generator, Selectors selectors);
// `extension` has no dot.
bool globs_may_match_extension(Arena *arena, const Selector *selector, const char *extension);
// True only when it is certain that no file matches both.
bool globs_are_disjoint(Arena *arena, const Selector *a, const Selector *b);
