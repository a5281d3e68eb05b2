#include "base/file.h"

#include "base/path.h"
#include "platform/environment.h"

#include <stdlib.h>

enum { MOST_TEMPORARY_NAMES = 100 };

int file_read(const char *path, size_t limit, Buffer *out) {
    buffer_truncate(out, 0);
    for (;;) {
        uint64_t size;
        int error = os_read_file(path, out->data, out->capacity, &size);
        if (!error && size > limit)
            error = EFBIG;
        if (error || size < out->capacity) {
            buffer_truncate(out, error ? 0 : (size_t)size);
            return error;
        }
        buffer_reserve(out, (size_t)size); // this can abort, so the file is not held open
    }
}

static void close_listing(void *listing) {
    os_listing_close(listing);
}

static int compare_entries(const void *a, const void *b) {
    return strcmp(((const DirectoryEntry *)a)->name, ((const DirectoryEntry *)b)->name);
}

int file_list(Arena *arena, const char *path, DirectoryEntries *out) {
    Deferred *closing = arena_defer(arena, close_listing);
    OsListing *listing;
    int error = os_listing_open(path, &listing);
    if (error == ENOMEM)
        arena_abort(arena, ABORT_NO_MEMORY);
    if (error)
        return error;
    deferred_hold(closing, listing);
    DirectoryEntry entry;
    while (!(error = os_listing_next(listing, &entry.name, &entry.kind)) && entry.name) {
        entry.name = str_copy(arena, entry.name);
        PUSH(arena, *out, entry);
    }
    deferred_run(closing);
    if (out->count)
        qsort(out->items, out->count, sizeof out->items[0], compare_entries);
    return error;
}

int file_write_atomically(Arena *arena, const char *path, const Buffer *contents, unsigned mode,
                          bool replace) {
    if (!path_name_is_allowed(path_name(path)))
        return EILSEQ;
    OsAccess access = mode & 077 ? OS_ANYONE : OS_OWNER_ONLY;
    const char *temporary;
    int error;
    unsigned attempt = 0;
    do {
        temporary = str_format(arena, "%s.%lu-%u.tmp", path, os_process_id(), attempt++);
        error = os_write_new_file(temporary, contents->data, contents->length, access);
    } while (error == EEXIST && attempt < MOST_TEMPORARY_NAMES);
    if (error)
        return error;
    error = os_move(temporary, path, replace);
    if (error)
        os_remove(temporary);
    return error;
}

int file_make_directories(Arena *arena, const char *path, OsAccess access) {
    int error = os_make_directory(path, access);
    if (error == ENOENT && !path_is_root(path)) {
        file_make_directories(arena, path_parent(arena, path), access);
        error = os_make_directory(path, access);
    }
    return error == EEXIST ? 0 : error;
}

const char *file_failure(Arena *arena, int error) {
    switch (error) {
    case ENOENT:
    case ENOTDIR: return "does not exist";
    case EISDIR: return "is a directory";
    case EINVAL:
    case ENXIO: return "is not a regular file";
    case ELOOP: return "is a link that leads back to itself";
    case EFBIG: return "is too large";
    case EACCES: return "cannot be read: permission denied";
    default: return str_format(arena, "cannot be read: %s", strerror(error));
    }
}
