// The file system, asked about each path once, with a record of what was asked.
#pragma once

#include "base/map.h"
#include "base/str.h"
#include "platform/files.h"

// What lstat said about one path, as that path was spelled.
typedef struct FsNode {
    const char *path;
    struct FsNode *parent; // NULL for a root
    FsKind kind;
    int error;          // errno, when the path is missing or a link leads nowhere
    uint64_t stamp;     // changes whenever the contents do
    int64_t changed_ns; // ctime
    int64_t size;
    const char *link;          // a link's text
    LIST(struct FsNode *) via; // the paths that following the link passed through
    const struct FsNode *real; // the same thing with every link resolved; NULL if there is none
    unsigned trace;            // the last trace that noted this node
} FsNode;

typedef LIST(FsNode *) FsNodes;

typedef struct {
    Arena *arena;
    Map nodes;      // by path
    FsNodes *trace; // while set, receives every node that an answer depends on
    unsigned trace_id;
} Fs;

// Paths are resolved, as base/path.h defines that.
FsNode *fs_node(Fs *fs, const char *path);
// What is there after following links. Never FS_LINK.
FsKind fs_kind(Fs *fs, const char *path);
// NULL when the path leads nowhere.
const char *fs_real_path(Fs *fs, const char *path);
// Starts noting nodes in `nodes`; NULL stops.
void fs_trace(Fs *fs, FsNodes *nodes);

// Changes whenever the contents do. Never 0.
uint64_t fs_stamp(const OsStatus *status);
