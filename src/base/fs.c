#include "base/fs.h"

#include "base/hash.h"
#include "base/path.h"

#include <assert.h>

enum { MOST_LINKS = 40 };

// The time of the last change is in it because no program can set that back.
uint64_t fs_stamp(const OsStatus *status) {
    int64_t fields[] = {status->identity, status->size, status->attributes, status->modified_ns,
                        status->changed_ns};
    return hash_bytes(fields, sizeof fields, 0) | 1;
}

static FsNode *visit(Fs *fs, const char *path, size_t length, int links);

static FsNode *visit_child(Fs *fs, const FsNode *directory, const char *name, int links) {
    const char *path = path_join(fs->arena, directory->path, name);
    return visit(fs, path, strlen(path), links);
}

// Walks the text a segment at a time, since ".." after a link leaves the link's target. Windows
// drops ".." from the text first.
static void follow_link(Fs *fs, FsNode *node, int links) {
    char text[OS_PATH_MAX];
    os_read_link(node->path, text);
    node->link = str_copy(fs->arena, text);
    node->error = ELOOP; // what a link that leads back here finds
    if (links > MOST_LINKS || !*text)
        return;
    const char *target = node->link;
    if (OS_WINDOWS)
        target = path_resolve(fs->arena, node->parent->real->path, target);
    size_t root = path_root_length(target);
    const FsNode *at = root ? visit(fs, target, root, links) : node->parent->real;
    Strings segments = str_split(fs->arena, target + root, '/');
    for (size_t i = 0; i < segments.count; i++) {
        if (str_eq(segments.items[i], "..")) {
            if (at->parent)
                at = at->parent;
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

// What the system says of a path, unless an overlay is at it or below it.
static int status_of(const Fs *fs, const char *path, OsStatus *status) {
    const Overlay *overlay = map_get(&fs->overlays, path);
    if (overlay) {
        *status = (OsStatus){.kind = FS_FILE,
                             .size = (int64_t)overlay->length,
                             .identity = (int64_t)hash_bytes(overlay->text, overlay->length, 0)};
        return 0;
    }
    int error = os_status(path, status);
    for (size_t i = 0; error == ENOENT && i < fs->overlays.count; i++) {
        if (path_below(path, fs->overlays.items[i].key)) {
            *status = (OsStatus){.kind = FS_DIRECTORY};
            return 0;
        }
    }
    return error;
}

static void examine(Fs *fs, FsNode *node, int links) {
    const FsNode *parent = node->parent;
    OsStatus status;
    if (parent && (!parent->real || parent->real->kind != FS_DIRECTORY)) {
        node->error = parent->real ? ENOTDIR : parent->error;
    } else if (parent && parent->real != parent) {
        // Below a link, this is another spelling of a path that is asked about in its own right.
        FsNode *same = visit_child(fs, parent->real, path_name(node->path), links);
        *node = (FsNode){.path = node->path,
                         .parent = node->parent,
                         .kind = same->kind,
                         .error = same->error,
                         .real = same->real};
        PUSH(fs->arena, node->via, same);
    } else {
        node->error = status_of(fs, node->path, &status);
        if (node->error)
            return;
        node->kind = status.kind;
        node->stamp = fs_stamp(&status);
        node->changed_ns = status.changed_ns;
        node->size = status.size;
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
    size_t root = path_root_length(path);
    if (length > root && length > 1 && length < OS_PATH_MAX) {
        parent = visit(fs, path, slash < root ? root : slash, links);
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
    assert(!real || real->real == real);
    return real ? real->kind : FS_MISSING;
}

const char *fs_real_path(Fs *fs, const char *path) {
    const FsNode *real = fs_node(fs, path)->real;
    return real ? real->path : NULL;
}

// Resolves the links in as much of the path as exists.
static const char *real_path_so_far(Fs *disk, const char *path) {
    const char *real = fs_real_path(disk, path);
    if (real)
        return real;
    if (path_is_root(path))
        return path;
    const char *parent = real_path_so_far(disk, path_parent(disk->arena, path));
    return path_join(disk->arena, parent, path_name(path));
}

void fs_add_overlay(Fs *fs, Overlay overlay) {
    assert(!fs->nodes.count);
    Overlay *kept = NEW(fs->arena, Overlay);
    *kept = overlay;
    kept->path = real_path_so_far(&(Fs){.arena = fs->arena}, overlay.path);
    map_put(fs->arena, &fs->overlays, kept->path, kept);
}

void fs_trace(Fs *fs, FsNodes *nodes) {
    fs->trace = nodes;
    fs->trace_id++;
}
