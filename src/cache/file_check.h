// Checks cached facts about paths on a second thread. Half of a warm run is these lstat calls.
#pragma once

#include "cache/facts.h"

typedef struct FileChecker FileChecker;
typedef struct FileCheck FileCheck;

// The thread, if one starts, ends when the arena is freed or file_checker_finish is called.
FileChecker *file_checker_new(Arena *arena);
// Queues the facts. The thread starts once there are enough of them to be worth it.
FileCheck *file_check_start(FileChecker *checker, RecordReader facts);
// NULL when the facts hold. Otherwise the path that changed, or "" if they are malformed.
const char *file_check_finish(FileChecker *checker, FileCheck *check);
void file_checker_finish(FileChecker *checker);
