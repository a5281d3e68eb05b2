#include "base/file.h"

#include "base/path.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

// Reads up to `size` bytes into room that the caller has reserved.
static int read_reserved(int descriptor, size_t size, Buffer *out) {
    while (out->length < size) {
        ssize_t count = read(descriptor, out->data + out->length, size - out->length);
        if (count == 0)
            break;
        if (count < 0 && errno != EINTR)
            return errno;
        if (count > 0)
            buffer_truncate(out, out->length + (size_t)count);
    }
    return 0;
}

int file_read(const char *path, size_t limit, Buffer *out) {
    buffer_truncate(out, 0);
    for (;;) {
        int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
        if (descriptor < 0)
            return errno;
        struct stat status;
        int error = fstat(descriptor, &status) != 0 ? errno : 0;
        if (!error && !S_ISREG(status.st_mode))
            error = S_ISDIR(status.st_mode) ? EISDIR : EINVAL;
        size_t size = error ? 0 : (size_t)status.st_size;
        if (size > limit)
            error = EFBIG;
        bool fits = size < out->capacity;
        if (!error && fits)
            error = read_reserved(descriptor, size, out);
        close(descriptor);
        if (error || fits)
            return error;
        buffer_reserve(out, size); // this can abort, so no descriptor is open
    }
}

static void close_directory(void *directory) {
    closedir(directory);
}

static FsKind entry_kind(DIR *directory, const struct dirent *entry) {
    struct stat status;
    switch (entry->d_type) {
    case DT_REG: return FS_FILE;
    case DT_DIR: return FS_DIRECTORY;
    case DT_LNK: return FS_LINK;
    default:
        if (fstatat(dirfd(directory), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0)
            return FS_MISSING;
        return fs_kind_of(&status);
    }
}

static int compare_entries(const void *a, const void *b) {
    return strcmp(((const DirectoryEntry *)a)->name, ((const DirectoryEntry *)b)->name);
}

int file_list(Arena *arena, const char *path, DirectoryEntries *out) {
    Deferred *closing = arena_defer(arena, close_directory);
    DIR *directory = opendir(path);
    if (!directory) {
        if (errno == ENOMEM)
            arena_abort(arena, ABORT_NO_MEMORY);
        return errno;
    }
    deferred_hold(closing, directory);
    const struct dirent *entry;
    while ((errno = 0, entry = readdir(directory)))
        if (!str_eq(entry->d_name, ".") && !str_eq(entry->d_name, ".."))
            PUSH(arena, *out,
                 (DirectoryEntry){str_copy(arena, entry->d_name), entry_kind(directory, entry)});
    int error = errno;
    deferred_run(closing);
    if (out->count)
        qsort(out->items, out->count, sizeof out->items[0], compare_entries);
    return error;
}

static int write_all(int descriptor, const char *bytes, size_t length) {
    while (length) {
        ssize_t count = write(descriptor, bytes, length);
        if (count < 0 && errno != EINTR)
            return errno;
        if (count > 0)
            bytes += count, length -= (size_t)count;
    }
    return 0;
}

// link() refuses an existing name atomically; a file system without links gets a plain check.
static int move_without_replacing(const char *temporary, const char *path) {
    struct stat status;
    if (link(temporary, path) == 0)
        return 0;
    if (errno == EEXIST || lstat(path, &status) == 0)
        return EEXIST;
    return rename(temporary, path) == 0 ? 0 : errno;
}

int file_write_atomically(Arena *arena, const char *path, const Buffer *contents, mode_t mode,
                          bool replace) {
    const char *temporary;
    int descriptor;
    unsigned attempt = 0;
    do {
        temporary = str_format(arena, "%s.%ld-%u.tmp", path, (long)getpid(), attempt++);
        descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    } while (descriptor < 0 && errno == EEXIST && attempt < 100);
    if (descriptor < 0)
        return errno;
    int error = write_all(descriptor, contents->data, contents->length);
    if (close(descriptor) != 0 && !error)
        error = errno;
    if (!error && replace)
        error = rename(temporary, path) == 0 ? 0 : errno;
    else if (!error)
        error = move_without_replacing(temporary, path);
    if (error || !replace)
        unlink(temporary);
    return error;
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
