// The patterns of `files` and `excludedFiles`: minimatch 3 with dot files matched.
#pragma once

#include "base/regex.h"
#include "base/str.h"

typedef struct {
    const char *text; // as written, after brace expansion
    Regex *regex;     // NULL when * and ? are all that is special in it
} GlobSegment;

// One result of brace expansion. It never ends with "**".
typedef struct {
    GlobSegment *items;
    size_t count, capacity;
    bool by_base_name; // it is "**" and a name, and matches outside the base directory too
} GlobPath;

typedef struct {
    const char *pattern; // as written
    bool negated;        // it starts with "!", and matches what the rest does not
    LIST(GlobPath) paths;
    bool too_costly; // some match was given up, and counted as a miss
} Glob;

// With `by_base_name`, a pattern without a slash matches in any directory. NULL when the pattern
// is past a limit.
Glob *glob_compile(Arena *arena, const char *pattern, bool by_base_name);
// `path` is relative, with no empty segments.
bool glob_match(Glob *glob, const char *path);
bool glob_segment_match(Glob *glob, const GlobSegment *segment, const char *name, size_t length);
bool glob_is_star_star(const GlobSegment *segment);
