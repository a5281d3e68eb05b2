// Reads files and directories, with the overlays in place.
#include "base/fs.h"

#include "base/path.h"

#include <stdlib.h>

static int read_from_disk(const char *path, size_t limit, Buffer *out) {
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

static int list_from_disk(Arena *arena, const char *path, DirectoryEntries *out) {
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
    return error;
}

const Overlay *fs_overlay(Fs *fs, const char *path) {
    if (!fs->overlays.count)
        return NULL;
    const char *real = fs_real_path(fs, path);
    return real ? map_get(&fs->overlays, real) : NULL;
}

int fs_read(Fs *fs, const char *path, size_t limit, Buffer *out) {
    const Overlay *overlay = fs_overlay(fs, path);
    if (!overlay)
        return read_from_disk(path, limit, out);
    buffer_truncate(out, 0);
    if (overlay->length > limit)
        return EFBIG;
    buffer_write(out, overlay->text, overlay->length);
    return 0;
}

static bool has_entry(DirectoryEntries entries, const char *name) {
    for (size_t i = 0; i < entries.count; i++)
        if (str_eq(entries.items[i].name, name))
            return true;
    return false;
}

// Adds the files and directories that exist only because of an overlay. Returns whether any overlay
// is below the directory.
static bool list_overlays(Fs *fs, Arena *arena, const char *path, DirectoryEntries *out) {
    const char *directory = fs_real_path(fs, path);
    bool found = false;
    for (size_t i = 0; directory && i < fs->overlays.count; i++) {
        const char *below = path_below(directory, fs->overlays.items[i].key);
        if (!below || !*below)
            continue;
        found = true;
        const char *name = str_slice(arena, below, strcspn(below, "/"));
        FsKind kind = strchr(below, '/') ? FS_DIRECTORY : FS_FILE;
        if (!has_entry(*out, name))
            PUSH(arena, *out, (DirectoryEntry){name, kind});
    }
    return found;
}

int fs_list(Fs *fs, Arena *arena, const char *path, DirectoryEntries *out) {
    int error = list_from_disk(arena, path, out);
    if (fs->overlays.count && list_overlays(fs, arena, path, out) && error == ENOENT)
        error = 0;
    if (out->count)
        qsort(out->items, out->count, sizeof out->items[0], compare_entries);
    return error;
}
