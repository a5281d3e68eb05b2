// Paths as text. Nothing here touches the file system.
//
// A resolved path has forward slashes, no "." or ".." and no trailing slash, and starts with a
// root: "/", or on Windows "C:/" or "//server/share/". Only a root ends with a slash. On Windows,
// what is not yet resolved may have either slash, and comparisons ignore case.
#pragma once

#include "base/str.h"

// Whether the path starts at a root, as Node's path.isAbsolute says. It need not be resolved.
bool path_is_absolute(const char *path);
// `path` made absolute against `directory`, and resolved.
const char *path_resolve(Arena *arena, const char *directory, const char *path);
// An absolute path from Node or the system, resolved.
const char *path_from_native(Arena *arena, const char *path);
// A resolved or relative path as Node would write it: with backslashes on Windows.
const char *path_to_native(Arena *arena, const char *path);
// The reverse, for any text. The result has the same length.
const char *path_with_slashes(Arena *arena, const char *text);
// A file: URL for a resolved path, as Node's url.pathToFileURL would accept it back.
const char *path_to_url(Arena *arena, const char *path);

// The length of a resolved path's root, with its slash; 0 for a relative path.
size_t path_root_length(const char *path);
bool path_is_root(const char *path);
// Whether two resolved paths name the same place, links aside.
bool path_equal(const char *a, const char *b);
// `name` appended to `directory` as it is.
const char *path_join(Arena *arena, const char *directory, const char *name);
// The directory of a resolved path. The parent of a root is that root.
const char *path_parent(Arena *arena, const char *path);
// The next directory up, or NULL after the root.
const char *path_up(Arena *arena, const char *path);
const char *path_name(const char *path);
// ".js", or "" when there is none. A leading dot starts no extension.
const char *path_extension(const char *path);
// False for a name that Windows has no ordinary file of, such as "a?b", "a." or "nul.js".
bool path_name_is_allowed(const char *name);
// What follows `directory` in `path`: "" when they are equal, NULL when `path` is elsewhere.
const char *path_below(const char *directory, const char *path);
// The way from one resolved path to another; "" when they are equal. No way leads to another
// drive or share, so then it is `to` itself.
const char *path_relative(Arena *arena, const char *from, const char *to);
// The same as require() takes it: it starts with a dot, unless it is absolute.
const char *path_request(Arena *arena, const char *from, const char *to);
// A path as people are shown it: relative to `cwd`, unless the two share no more than the root.
const char *path_display(Arena *arena, const char *cwd, const char *path);
