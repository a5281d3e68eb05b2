// Files and directories. base/file.h and base/fs.h are the convenient way to use them.
#pragma once

#include "platform/system.h"

// On Windows, a junction is a link too.
typedef enum { FS_MISSING, FS_FILE, FS_DIRECTORY, FS_LINK, FS_OTHER } FsKind;

// Times are in nanoseconds since 1970.
typedef struct {
    FsKind kind;
    int64_t size;
    int64_t identity;    // the inode, or the file ID
    int64_t attributes;  // the mode, or Windows's attributes
    int64_t modified_ns; // a program can set this back
    int64_t changed_ns;  // but not this
    int64_t accessed_ns;
} OsStatus;

typedef enum { OS_ANYONE, OS_OWNER_ONLY } OsAccess; // who may use a new file, within the umask

// Describes a link itself, not what it leads to.
int os_status(const char *path, OsStatus *out);
// The terminated text of a link.
int os_read_link(const char *path, char text[OS_PATH_MAX]);
// Whether it is a directory, not a link to one, that belongs to the user and no other user can
// write.
bool os_is_private(const char *directory);
bool os_is_executable(const char *path);
int os_make_directory(const char *path, OsAccess access);
// Removes a file or a link.
int os_remove(const char *path);

// Sets `size` to the file's. If that is less than `room`, reads the file and sets `size` to what
// came. It never waits on a FIFO or device: those give EINVAL, and a directory gives EISDIR.
int os_read_file(const char *path, char *bytes, size_t room, uint64_t *size);
// Reads a file of any size through `bytes`, and calls `take` after each part. Every part but the
// last fills the room. It refuses what os_read_file does.
typedef void OsPartTaker(void *data, const char *bytes, size_t length);
int os_read_file_in_parts(const char *path, char *bytes, size_t room, OsPartTaker *take,
                          void *data);
// Gives EEXIST if the name is taken. After any other failure, no file is left.
int os_write_new_file(const char *path, const char *bytes, size_t length, OsAccess access);
// Renames atomically. Without `replace`, an existing `to` gives EEXIST.
int os_move(const char *from, const char *to, bool replace);

typedef struct OsListing OsListing;

int os_listing_open(const char *directory, OsListing **out);
// Skips "." and "..". The name lasts until the next call, and is NULL after the last entry.
int os_listing_next(OsListing *listing, const char **name, FsKind *kind);
void os_listing_close(OsListing *listing);

// A directory held open, so that the system need not walk to it for each path below it. It
// allocates nothing. The zero value is closed.
typedef struct {
    bool is_open;
    intptr_t handle;
} OsAnchor;

// It stays closed if the directory cannot be opened, or if the system would gain nothing.
void os_anchor_open(OsAnchor *anchor, const char *directory);
// os_status of `path`, whose first `skipped` bytes are the anchor's directory and a slash. The
// anchor may be closed.
int os_anchor_status(const OsAnchor *anchor, const char *path, size_t skipped, OsStatus *out);
void os_anchor_close(OsAnchor *anchor);
