// POSIX paths as text. Nothing here touches the file system.
#pragma once

#include "base/str.h"

// Whether the path starts at a root.
bool path_is_absolute(const char *path);
// `path` made absolute against `directory`, without ".", ".." or a trailing slash.
const char *path_resolve(Arena *arena, const char *directory, const char *path);
// `name` appended to `directory` as it is.
const char *path_join(Arena *arena, const char *directory, const char *name);
// The directory of a resolved path. The parent of "/" is "/".
const char *path_parent(Arena *arena, const char *path);
// The next directory up, or NULL after "/".
const char *path_up(Arena *arena, const char *path);
const char *path_name(const char *path);
// ".js", or "" when there is none. A leading dot starts no extension.
const char *path_extension(const char *path);
// What follows `directory` in `path`: "" when they are equal, NULL when `path` is elsewhere.
const char *path_below(const char *directory, const char *path);
// The way from one resolved path to another; "" when they are equal.
const char *path_relative(Arena *arena, const char *from, const char *to);
// A path as people are shown it: relative to `cwd`, unless the two share only the root.
const char *path_display(Arena *arena, const char *cwd, const char *path);
