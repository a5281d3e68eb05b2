// The walk of `check`, which `doctor` watches so that it needs no walk of its own.
#pragma once

#include "project/groups.h"

// Each hook may be NULL. It is called with `data`, after `check` has done its own part. The hooks
// mean what those of Walk and Grouping do.
typedef struct {
    void *data;
    void (*enter)(void *data, Subtree *subtree);
    void (*leave)(void *data, Subtree *subtree);
    void (*visit)(void *data, Subtree *subtree, SharedConfig *shared, const char *path,
                  const Buffer *text);
    void (*skip)(void *data, Subtree *subtree, const char *path, FileStatus status,
                 bool is_directory);
} CheckObserver;

typedef LIST(CheckObserver) CheckObservers;

// Adds the answer of `check` to the document. If there are observers, every subtree and every
// group's config lasts as long as the session.
FileGroups query_check(Session *session, Strings paths, CheckObservers observers, Value *document);
