#include "base/fs.h"

#include "base/hash.h"
#include "base/path.h"

#include <errno.h>
#include <limits.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

enum { MOST_LINKS = 40 };

static int64_t nanoseconds(struct timespec time) {
    return (int64_t)((uint64_t)time.tv_sec * 1000000000U + (uint64_t)time.tv_nsec);
}

FsKind fs_kind_of(const struct stat *status) {
    if (S_ISREG(status->st_mode))
        return FS_FILE;
    if (S_ISDIR(status->st_mode))
        return FS_DIRECTORY;
    return S_ISLNK(status->st_mode) ? FS_LINK : FS_OTHER;
}

// ctime is in it because no program can set that back.
uint64_t fs_stamp_of(const struct stat *status) {
    int64_t fields[] = {(int64_t)status->st_ino, (int64_t)status->st_size, (int64_t)status->st_mode,
                        nanoseconds(status->st_mtim), nanoseconds(status->st_ctim)};
    return hash_bytes(fields, sizeof fields, 0) | 1;
}

static FsNode *visit(Fs *fs, const char *path, size_t length, int links);

static FsNode *visit_child(Fs *fs, const FsNode *directory, const char *name, int links) {
    const char *path = path_join(fs->arena, directory->path, name);
    return visit(fs, path, strlen(path), links);
}

// Walks the text a segment at a time, since ".." after a link leaves the link's target.
static void follow_link(Fs *fs, FsNode *node, int links) {
    char text[PATH_MAX];
    ssize_t length = readlink(node->path, text, sizeof text);
    node->link = str_slice(fs->arena, text, length > 0 ? (size_t)length : 0);
    node->error = ELOOP; // what a link that leads back here finds
    if (links > MOST_LINKS || length <= 0)
        return;
    const FsNode *at = text[0] == '/' ? visit(fs, "/", 1, links) : node->parent->real;
    Strings segments = str_split(fs->arena, node->link, '/');
    for (size_t i = 0; i < segments.count; i++) {
        if (str_eq(segments.items[i], "..")) {
            at = at->parent ? at->parent : at;
        } else if (!str_eq(segments.items[i], ".")) {
            FsNode *step = visit_child(fs, at, segments.items[i], links + 1);
            PUSH(fs->arena, node->via, step);
            at = step->real;
            if (!at) {
                node->error = step->error;
                return;
            }
        }
    }
    node->real = at;
    node->error = 0;
}

static void examine(Fs *fs, FsNode *node, int links) {
    const FsNode *parent = node->parent;
    struct stat status;
    if (parent && (!parent->real || parent->real->kind != FS_DIRECTORY)) {
        node->error = parent->real ? ENOTDIR : parent->error;
    } else if (parent && parent->real != parent) {
        // Below a link, this is another spelling of a path that is asked about in its own right.
        FsNode *twin = visit_child(fs, parent->real, path_name(node->path), links);
        *node = (FsNode){.path = node->path,
                         .parent = node->parent,
                         .kind = twin->kind,
                         .error = twin->error,
                         .real = twin->real};
        PUSH(fs->arena, node->via, twin);
    } else if (lstat(node->path, &status) != 0) {
        node->error = errno;
    } else {
        node->kind = fs_kind_of(&status);
        node->stamp = fs_stamp_of(&status);
        node->changed_ns = nanoseconds(status.st_ctim);
        node->size = status.st_size;
        if (node->kind == FS_LINK && parent)
            follow_link(fs, node, links);
        else
            node->real = node;
    }
}

static FsNode *visit(Fs *fs, const char *path, size_t length, int links) {
    FsNode *node = map_get_bytes(&fs->nodes, path, length);
    if (node)
        return node;
    size_t slash = length;
    while (slash > 0 && path[--slash] != '/') {
    }
    FsNode *parent = NULL;
    if (length > 1 && length < PATH_MAX) {
        parent = visit(fs, path, slash ? slash : 1, links);
        // A link among the parents may have led here already.
        node = map_get_bytes(&fs->nodes, path, length);
        if (node)
            return node;
    }
    node = NEW(fs->arena, FsNode);
    node->path = str_slice(fs->arena, path, length);
    node->parent = parent;
    map_put(fs->arena, &fs->nodes, node->path, node);
    examine(fs, node, links);
    return node;
}

static void note(Fs *fs, FsNode *node) {
    for (; node && node->trace != fs->trace_id; node = node->parent) {
        node->trace = fs->trace_id;
        PUSH(fs->arena, *fs->trace, node);
        for (size_t i = 0; i < node->via.count; i++)
            note(fs, node->via.items[i]);
    }
}

FsNode *fs_node(Fs *fs, const char *path) {
    FsNode *node = visit(fs, path, strlen(path), 0);
    if (fs->trace)
        note(fs, node);
    return node;
}

FsKind fs_kind(Fs *fs, const char *path) {
    const FsNode *real = fs_node(fs, path)->real;
    return real ? real->kind : FS_MISSING;
}

const char *fs_real_path(Fs *fs, const char *path) {
    const FsNode *real = fs_node(fs, path)->real;
    return real ? real->path : NULL;
}

void fs_trace(Fs *fs, FsNodes *nodes) {
    fs->trace = nodes;
    fs->trace_id++;
}
