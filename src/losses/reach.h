// Compares the files that selectors could match, whether or not those files exist. Each answer is
// true only where the text of the patterns proves it.
#pragma once

#include "base/map.h"
#include "model/selector.h"

typedef struct Reach Reach;

// `selector` is NULL for an entry that applies to every file. `known` remembers the answers.
const Reach *reach_of(Arena *arena, Map *known, const Selector *selector);
// The reach of one pattern, which is relative to `base`.
const Reach *reach_of_glob(Arena *arena, const char *base, const char *glob);
// Whether `outer` matches every file that `inner` could.
bool reach_covers(const Reach *outer, const Reach *inner);
// Whether no file could match both.
bool reaches_are_disjoint(const Reach *a, const Reach *b);
// Whether no file could match it at all.
bool reach_is_empty(const Reach *reach);
// The pattern as flat config would write it, without a leading "./". In an eslintrc, a pattern
// without a slash matches at any depth.
const char *pattern_as_flat(Arena *arena, const Pattern *pattern);
