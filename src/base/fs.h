// The file system. It is asked what is at each path only once, and can keep a record of what was
// asked. Text can be laid over a file, so that what an editor has not saved yet is read instead.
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

// Text that stands in for a file. The file, and the directories above it, need not exist.
typedef struct {
    const char *path;
    const char *text;
    size_t length;
} Overlay;

typedef LIST(Overlay) Overlays;

typedef struct {
    const char *name;
    FsKind kind; // without following links
} DirectoryEntry;

typedef LIST(DirectoryEntry) DirectoryEntries;

typedef struct {
    Arena *arena;
    Map overlays;   // Overlay by real path
    Map nodes;      // by path
    FsNodes *trace; // while set, receives every node that an answer depends on
    unsigned trace_id;
} Fs;

// For fs_read and fs_list, where only what is really on the disk will do.
#define FS_DISK (&(Fs){0})

// Paths are resolved, as base/path.h defines that.

// Lays text over a file. This must come before any question is put to `fs`.
void fs_add_overlay(Fs *fs, Overlay overlay);
// What lies over the file, by whichever links it is reached; or NULL.
const Overlay *fs_overlay(Fs *fs, const char *path);

FsNode *fs_node(Fs *fs, const char *path);
// What is there after following links. Never FS_LINK.
FsKind fs_kind(Fs *fs, const char *path);
// NULL when the path leads nowhere.
const char *fs_real_path(Fs *fs, const char *path);
// Starts noting nodes in `nodes`; NULL stops.
void fs_trace(Fs *fs, FsNodes *nodes);

// These two return 0 or an errno value.

// Replaces the buffer's contents. Never waits on a FIFO or device: those give EINVAL. A directory
// gives EISDIR, and a file of more than `limit` bytes EFBIG.
int fs_read(Fs *fs, const char *path, size_t limit, Buffer *out);
// The entries sorted by name, without "." and "..".
int fs_list(Fs *fs, Arena *arena, const char *path, DirectoryEntries *out);

// Changes whenever the contents do. Never 0.
uint64_t fs_stamp(const OsStatus *status);
