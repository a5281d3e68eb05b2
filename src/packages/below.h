// A search of the user's own directories below one, such as the packages of a monorepo.
#pragma once

#include "base/fs.h"

typedef struct {
    size_t most_directories; // to list, since the top may be a user's whole home
    size_t most_found;       // 0 for no limit
    bool (*is_wanted)(void *context, const char *directory, DirectoryEntries entries);
    void *context;
} BelowSearch;

// Whether a search enters a directory of this name: not node_modules, nor a dot directory.
bool below_enters(const char *name);
// The wanted directories, nearest first. `top` is never one, and none is inside another.
Strings below_find(Fs *fs, Arena *arena, const char *top, BelowSearch search);
