// Keeps absolute paths out of a page, wherever in a text they stand.
#pragma once

#include "base/fs.h"

// A directory whose path is known, and what is written in its place.
typedef struct {
    const char *path, *stand_in;
    size_t depth; // how many names the path has
} Root;

typedef struct {
    Fs fs;
    LIST(Root) list; // the working directory, those above it, and then the home directory
    size_t depth;    // of the working directory
} Roots;

Roots roots_find(Arena *arena, const char *cwd);
// The text with each path made relative, or else cut to its end: "…/node_modules/a/index.js".
const char *roots_hide(Roots *roots, const char *text);
