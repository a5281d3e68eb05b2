// The distinct patterns and functions of a config, each tested at most once for a path.
#pragma once

#include "flat/array.h"

// A path that is being tested.
typedef struct {
    FlatArray *flat;
    Arena *scratch;
    const char *path;
    bool is_directory;
    bool is_sample; // the path is made up, so Node is not asked and no function matches it
} CandidatePath;

Matcher *matcher_new(FlatArray *flat);
// Adds one item of `files` or `ignores`, which is a glob or a function.
Pattern matcher_add(FlatArray *flat, const Value *value, const char *base, Site site);
// Forgets the results for the previous path. Call it before testing a new one.
void matcher_begin(const CandidatePath *candidate);
// Whether the path is below a directory that patterns are relative to.
bool matcher_is_inside(const CandidatePath *candidate, const char *base);
// Whether the pattern matches as it does in `files`, where a leading "!" inverts the result.
bool matcher_matches(const CandidatePath *candidate, const Pattern *pattern);
// Whether the pattern matches when any leading "!" is disregarded. That is called a hit.
bool matcher_hits(const CandidatePath *candidate, const Pattern *pattern);
// False when it can hit no file in the candidate's directory.
bool matcher_may_hit_beside(const CandidatePath *file, const Pattern *pattern);
// Whether it starts with "!", so that in `ignores` it takes paths back.
bool matcher_takes_back(const FlatArray *flat, const Pattern *pattern);
// Whether it says nothing about the kind of file, as "src/**" does, and so makes none lintable.
bool matcher_is_universal(const FlatArray *flat, const Pattern *pattern);
bool matcher_is_glob(const FlatArray *flat, const Pattern *pattern);
// Absolute paths that it is likely to hit. Where the pattern allows any name, they have "a".
Strings matcher_examples(Arena *arena, const FlatArray *flat, const Pattern *pattern);
// Asks Node about all these entries at once, if the config has functions that only it can answer.
void matcher_expect(ConfigArray *array, const char *directory, DirectoryEntries entries);
