// The patterns of a flat config: minimatch with dot files matched, and no match by base name.
#pragma once

#include "base/str.h"

typedef enum {
    MINIMATCH_3,  // ESLint 8 and 9
    MINIMATCH_10, // the first releases of ESLint 10: as 11, but for negated groups
    MINIMATCH_11, // ESLint 10
} MinimatchVersion;

typedef struct {
    const char *text; // not terminated
    size_t length;
} PathPart;

// A relative path without "." or "..". That of a directory ends with an empty part.
typedef struct {
    const PathPart *items;
    size_t count;
} PathParts;

typedef struct Minimatch Minimatch;

// NULL when the pattern is past a limit.
Minimatch *minimatch_compile(Arena *arena, const char *pattern, MinimatchVersion version);
// The parts point into `path`, which ends with a slash if it is a directory.
PathParts minimatch_split(Arena *arena, const char *path);
// Whether the pattern matches, leaving aside any "!" that it starts with.
bool minimatch_hits(Minimatch *pattern, PathParts path);
// False when it can hit no file in the directory of this one, whatever its name.
bool minimatch_may_hit_beside(Minimatch *pattern, PathParts file);
// Whether it starts with an odd number of "!", and so means the paths that it does not hit.
bool minimatch_is_negated(const Minimatch *pattern);
// Whether some match was given up, and counted as a miss.
bool minimatch_is_too_costly(const Minimatch *pattern);
// For each of its alternatives, a path that it is likely to hit. The pattern's stars become
// `filler`.
Strings minimatch_examples(Arena *arena, const Minimatch *pattern, const char *filler);
