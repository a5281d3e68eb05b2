// Keeps the cache within its size, by removing the files that were used longest ago.
#include "cache/store.h"

#include "base/fs.h"
#include "base/path.h"
#include "cache/contents.h"

#include <stdlib.h>

enum { LEAST_FILE_BYTES = 4096 }; // what a small file takes on the disk

typedef struct {
    const char *path;
    size_t size;
    int64_t used_ns;
} StoredFile;

typedef LIST(StoredFile) StoredFiles;

static int newest_first(const void *left, const void *right) {
    const StoredFile *a = left, *b = right;
    if (a->used_ns > b->used_ns)
        return -1;
    return a->used_ns < b->used_ns ? 1 : 0;
}

static void add_files(Arena *arena, const char *directory, StoredFiles *files) {
    DirectoryEntries names = {0};
    fs_list(FS_DISK, arena, directory, &names);
    for (size_t i = 0; i < names.count; i++) {
        const char *path = path_join(arena, directory, names.items[i].name);
        OsStatus status;
        if (os_status(path, &status) != 0 || status.kind != FS_FILE)
            continue;
        StoredFile file = {path, (size_t)status.size, status.modified_ns};
        if (file.size < LEAST_FILE_BYTES)
            file.size = LEAST_FILE_BYTES;
        if (status.accessed_ns > file.used_ns)
            file.used_ns = status.accessed_ns;
        PUSH(arena, *files, file);
    }
}

// It leaves a quarter of the room free, so that the next run need not trim again.
static void trim(StoredFiles files, size_t most_bytes) {
    size_t total = 0;
    for (size_t i = 0; i < files.count; i++)
        total += files.items[i].size;
    if (total <= most_bytes)
        return;
    qsort(files.items, files.count, sizeof files.items[0], newest_first);
    total = 0;
    for (size_t i = 0; i < files.count; i++) {
        if (total + files.items[i].size > most_bytes / 4 * 3)
            os_remove(files.items[i].path);
        else
            total += files.items[i].size;
    }
}

// Node keeps a folder for each of its versions, with a file for each module. Those are many, so
// they are looked at only if Node has just written to a folder.
static void trim_code(const CacheStore *store) {
    Arena *arena = store->arena;
    DirectoryEntries names = {0};
    Strings folders = {0};
    bool has_grown = false;
    fs_list(FS_DISK, arena, store->code_directory, &names);
    for (size_t i = 0; i < names.count; i++) {
        const char *folder = path_join(arena, store->code_directory, names.items[i].name);
        OsStatus status;
        if (os_status(folder, &status) != 0 || status.kind != FS_DIRECTORY)
            continue;
        PUSH(arena, folders, folder);
        has_grown |= contents_are_too_new(status.changed_ns, store->code_started_ns);
    }
    StoredFiles files = {0};
    for (size_t i = 0; has_grown && i < folders.count; i++)
        add_files(arena, folders.items[i], &files);
    trim(files, CACHE_CODE_BYTES);
}

void cache_store_trim(CacheStore *store) {
    if (store->code_directory)
        trim_code(store);
    store->code_directory = NULL;
    if (!store->written)
        return;
    store->written = false;
    StoredFiles entries = {0};
    add_files(store->arena, store->directory, &entries);
    trim(entries, CACHE_ENTRY_BYTES);
}
