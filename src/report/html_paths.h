// Keeps absolute paths out of a page, wherever in a text they stand.
#pragma once

#include "base/fs.h"

// A directory whose path is known, and what is written in its place.
typedef struct {
    const char *path, *replacement;
    size_t depth; // how many names the path has
} KnownDirectory;

typedef struct {
    Fs fs;
    LIST(KnownDirectory) list; // the working directory, those above it, and then the home directory
    size_t depth;              // of the working directory
} KnownDirectories;

KnownDirectories known_directories_find(Arena *arena, const char *cwd);
// The text with each path made relative, or else cut to its end: "…/node_modules/a/index.js".
const char *paths_hide(KnownDirectories *known, const char *text);
