// Short names for the directories in a package manager's store, which text shows in their place.
#pragma once

#include "syntax/value.h"

// Adds "shortPaths" if any text in the finished document has a path into such a store.
void describe_short_paths(Arena *arena, const char *cwd, Value *document);
