#include "platform/files.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

static int outcome(int result) {
    return result == 0 ? 0 : errno;
}

static int64_t nanoseconds(struct timespec time) {
    return (int64_t)((uint64_t)time.tv_sec * 1000000000U + (uint64_t)time.tv_nsec);
}

static FsKind kind_of(mode_t mode) {
    if (S_ISREG(mode))
        return FS_FILE;
    if (S_ISDIR(mode))
        return FS_DIRECTORY;
    return S_ISLNK(mode) ? FS_LINK : FS_OTHER;
}

static int status_at(int directory, const char *path, OsStatus *out) {
    struct stat status;
    if (fstatat(directory, path, &status, AT_SYMLINK_NOFOLLOW) != 0) {
        *out = (OsStatus){.kind = FS_MISSING};
        return errno;
    }
    *out = (OsStatus){.kind = kind_of(status.st_mode),
                      .size = status.st_size,
                      .identity = (int64_t)status.st_ino,
                      .attributes = status.st_mode,
                      .modified_ns = nanoseconds(status.st_mtim),
                      .changed_ns = nanoseconds(status.st_ctim),
                      .accessed_ns = nanoseconds(status.st_atim)};
    return 0;
}

int os_status(const char *path, OsStatus *out) {
    return status_at(AT_FDCWD, path, out);
}

int os_read_link(const char *path, char text[OS_PATH_MAX]) {
    ssize_t length = readlink(path, text, OS_PATH_MAX - 1);
    if (length < 0) {
        text[0] = '\0';
        return errno;
    }
    text[length] = '\0';
    return 0;
}

bool os_is_private(const char *directory) {
    struct stat status;
    return lstat(directory, &status) == 0 && S_ISDIR(status.st_mode) &&
           status.st_uid == geteuid() && !(status.st_mode & (S_IWGRP | S_IWOTH));
}

bool os_is_executable(const char *path) {
    return access(path, X_OK) == 0;
}

int os_make_directory(const char *path, OsAccess access) {
    return outcome(mkdir(path, access == OS_OWNER_ONLY ? 0700 : 0777));
}

int os_remove(const char *path) {
    return outcome(unlink(path));
}

static int read_all(int descriptor, char *bytes, uint64_t *size) {
    size_t length = 0;
    while (length < *size) {
        ssize_t count = read(descriptor, bytes + length, (size_t)*size - length);
        if (count == 0)
            break;
        if (count < 0 && errno != EINTR)
            return errno;
        if (count > 0)
            length += (size_t)count;
    }
    *size = length;
    return 0;
}

static int open_regular_file(const char *path, int *descriptor, uint64_t *size) {
    *size = 0;
    *descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (*descriptor < 0)
        return errno;
    struct stat status;
    int error = outcome(fstat(*descriptor, &status));
    if (!error && !S_ISREG(status.st_mode))
        error = S_ISDIR(status.st_mode) ? EISDIR : EINVAL;
    if (error)
        close(*descriptor);
    else
        *size = (uint64_t)status.st_size;
    return error;
}

int os_read_file(const char *path, char *bytes, size_t room, uint64_t *size) {
    int descriptor;
    int error = open_regular_file(path, &descriptor, size);
    if (error)
        return error;
    if (*size < room)
        error = read_all(descriptor, bytes, size);
    close(descriptor);
    return error;
}

int os_read_file_in_parts(const char *path, char *bytes, size_t room, OsPartTaker *take,
                          void *data) {
    int descriptor;
    uint64_t length;
    int error = open_regular_file(path, &descriptor, &length);
    if (error)
        return error;
    for (length = room; !error && length == room;) {
        error = read_all(descriptor, bytes, &length);
        if (!error)
            take(data, bytes, (size_t)length);
    }
    close(descriptor);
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

int os_write_new_file(const char *path, const char *bytes, size_t length, OsAccess access) {
    int descriptor =
        open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, access == OS_OWNER_ONLY ? 0600 : 0666);
    if (descriptor < 0)
        return errno;
    int error = write_all(descriptor, bytes, length);
    if (close(descriptor) != 0 && !error)
        error = errno;
    if (error)
        unlink(path);
    return error;
}

// link() refuses an existing name atomically; a file system without links gets a plain check.
int os_move(const char *from, const char *to, bool replace) {
    struct stat status;
    if (!replace && link(from, to) == 0) {
        unlink(from);
        return 0;
    }
    if (!replace && (errno == EEXIST || lstat(to, &status) == 0))
        return EEXIST;
    return outcome(rename(from, to));
}

int os_listing_open(const char *directory, OsListing **out) {
    *out = (OsListing *)opendir(directory);
    return *out ? 0 : errno;
}

static FsKind entry_kind(DIR *directory, const struct dirent *entry) {
    OsStatus status;
    switch (entry->d_type) {
    case DT_REG: return FS_FILE;
    case DT_DIR: return FS_DIRECTORY;
    case DT_LNK: return FS_LINK;
    default: status_at(dirfd(directory), entry->d_name, &status); return status.kind;
    }
}

int os_listing_next(OsListing *listing, const char **name, FsKind *kind) {
    const struct dirent *entry;
    do {
        errno = 0;
        entry = readdir((DIR *)listing);
    } while (entry && (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0));
    *name = entry ? entry->d_name : NULL;
    if (!entry)
        return errno;
    *kind = entry_kind((DIR *)listing, entry);
    return 0;
}

void os_listing_close(OsListing *listing) {
    closedir((DIR *)listing);
}

void os_anchor_open(OsAnchor *anchor, const char *directory) {
    int descriptor = open(directory, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    *anchor = (OsAnchor){.is_open = descriptor >= 0, .handle = descriptor};
}

int os_anchor_status(const OsAnchor *anchor, const char *path, size_t skipped, OsStatus *out) {
    if (!anchor->is_open)
        return os_status(path, out);
    return status_at((int)anchor->handle, path + skipped, out);
}

void os_anchor_close(OsAnchor *anchor) {
    if (anchor->is_open)
        close((int)anchor->handle);
    anchor->is_open = false;
}
