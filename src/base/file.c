#include "base/file.h"

#include "base/path.h"
#include "platform/environment.h"

enum { MOST_TEMPORARY_NAMES = 100 };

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
