// Reading and writing whole files and directories. Each function returns 0 or an errno value.
#pragma once

#include "base/fs.h"

typedef struct {
    const char *name;
    FsKind kind; // without following links
} DirectoryEntry;

typedef LIST(DirectoryEntry) DirectoryEntries;

// Replaces the buffer's contents. Never waits on a FIFO or device: those give EINVAL. A directory
// gives EISDIR, and a file of more than `limit` bytes EFBIG.
int file_read(const char *path, size_t limit, Buffer *out);
// The entries sorted by name, without "." and "..".
int file_list(Arena *arena, const char *path, DirectoryEntries *out);
// Writes a temporary file beside `path`, then puts it in place, so that readers see all or nothing.
// Without `replace`, an existing `path` gives EEXIST, and a name that the system forbids gives
// EILSEQ. `mode` is 0666, or 0600 for the user alone.
int file_write_atomically(Arena *arena, const char *path, const Buffer *contents, unsigned mode,
                          bool replace);
// Makes the directory and those above it, as far as they are missing.
int file_make_directories(Arena *arena, const char *path, OsAccess access);
// Why a file could not be used, to follow its name: "is a directory".
const char *file_failure(Arena *arena, int error);
