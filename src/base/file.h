// Writing whole files and directories, and the words for an error. Reading is in base/fs.h.
#pragma once

#include "base/fs.h"

// These two return 0 or an errno value.

// Writes a temporary file beside `path`, then puts it in place, so that readers see all or nothing.
// Without `replace`, an existing `path` gives EEXIST, and a name that the system forbids gives
// EILSEQ. `mode` is 0666, or 0600 for the user alone.
int file_write_atomically(Arena *arena, const char *path, const Buffer *contents, unsigned mode,
                          bool replace);
// Makes the directory and those above it, as far as they are missing.
int file_make_directories(Arena *arena, const char *path, OsAccess access);
// Why a file could not be used, to follow its name: "is a directory".
const char *file_failure(Arena *arena, int error);
