// "Did you mean": the names nearest to a misspelt one.
#pragma once

#include "base/str.h"

// Up to three of `names` that are equally near to `word`, or none when nothing is near.
Strings spelling_suggest(Arena *arena, const char *word, Strings names);
// The same for an array that ends with NULL.
Strings spelling_suggest_among(Arena *arena, const char *word, const char *const *names);
