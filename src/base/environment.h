// The variables, directories and programs that the process finds around it.
#pragma once

#include "base/fs.h"

// NULL when it is not set.
const char *environment_get(Arena *arena, const char *name);
// Every "NAME=value".
Strings environment_list(Arena *arena);
// The directories in a variable like PATH, resolved against `cwd`.
Strings environment_directories(Arena *arena, const char *name, const char *cwd);
// The user's home as Node finds it, resolved; NULL when the variable holds no absolute path.
const char *environment_home(Arena *arena);
// Where programs keep their caches for this user, or NULL.
const char *environment_cache_directory(Arena *arena);
// Sets `cwd` to the resolved working directory. Returns 0 or an errno value.
int environment_cwd(Arena *arena, const char **cwd);
// The file that a shell would run for `name`, such as node, node.exe or node.cmd; or NULL.
const char *environment_find_program(Fs *fs, const char *cwd, const char *name);
