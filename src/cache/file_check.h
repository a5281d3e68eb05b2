// Checks cached facts about paths on a second thread. Half of a warm run is these lstat calls.
#pragma once

#include "cache/facts.h"
#include "cache/store.h"

typedef struct FileChecker FileChecker;
typedef struct FileCheck FileCheck;

typedef struct {
    StoredEntry *entry;
    const char *changed; // NULL when the facts hold; else the path that changed, or "" if they are
                         // malformed
    bool has_new_stamps; // see PathCheck
} FileCheckResult;

// The thread, if one starts, ends when the arena is freed or file_checker_finish is called.
FileChecker *file_checker_new(Arena *arena);
// Queues the entry's facts. The thread starts once there are enough of them to be worth it.
FileCheck *file_check_start(FileChecker *checker, StoredEntry *entry);
FileCheckResult file_check_finish(FileChecker *checker, FileCheck *check);
void file_checker_finish(FileChecker *checker);
