// Groups a project's files by their config. A config is merged once for each set of blocks that
// some file matches, so the cost of a further file is one lookup in a map.
#pragma once

#include "project/walk.h"

enum { GROUP_EXAMPLES = 3 };

// The files whose merged configs are equal (see merge_hash), in whichever subtrees they are.
typedef struct {
    const FileConfig *config; // that of the first file; NULL unless the grouping keeps configs
    size_t files;
    Strings examples; // the absolute paths of the first GROUP_EXAMPLES files
    size_t position;  // among the groups, in the order in which the walk met them
    void *data;       // the caller's
} FileGroup;

typedef LIST(FileGroup *) FileGroups;

// The config of those files of one subtree that match the same blocks. It lasts as long as the
// subtree's arena.
typedef struct {
    const FileConfig *config;
    size_t files;     // so far, including the one being visited: 1 means that the config is new
    FileGroup *group; // NULL outside group_files
    void *data;       // the caller's
} SharedConfig;

// Counts the file that a walk is visiting, and returns its config. Call it once for each file.
SharedConfig *subtree_add_file(Subtree *subtree, const char *path);

typedef struct {
    Walk walk; // the caller sets its session, its data, and any option or hook except `visit`
    // What to walk: `directory` as walk_start_at does, or if that is NULL, `paths`.
    const char *directory;
    Strings paths;
    bool keeps_configs; // each group's config lasts as long as the session
    // Called for each file, once its config and its group have counted it. May be NULL.
    void (*visit)(Walk *walk, Subtree *subtree, SharedConfig *shared, const char *path,
                  const Buffer *text);

    Map groups_by_hash; // private
} Grouping;

// Walks the files, reports what is wrong with each of their configs, and returns the groups, the
// largest first.
FileGroups group_files(Grouping *grouping);
