#include "base/path.h"

static size_t append_segments(char *out, size_t length, const char *path) {
    while (*path) {
        size_t size = strcspn(path, "/");
        if (size == 2 && path[0] == '.' && path[1] == '.') {
            while (length && out[--length] != '/') {
            }
        } else if (size > 1 || (size == 1 && path[0] != '.')) {
            out[length++] = '/';
            memcpy(out + length, path, size);
            length += size;
        }
        path += size + (path[size] == '/');
    }
    return length;
}

bool path_is_absolute(const char *path) {
    return path[0] == '/';
}

const char *path_resolve(Arena *arena, const char *directory, const char *path) {
    if (path[0] == '/')
        directory = "";
    char *out = arena_alloc_raw(arena, strlen(directory) + strlen(path) + 3);
    size_t length = append_segments(out, append_segments(out, 0, directory), path);
    out[length] = '\0';
    return length ? out : "/";
}

const char *path_join(Arena *arena, const char *directory, const char *name) {
    return str_concat(arena, directory, str_eq(directory, "/") ? "" : "/", name);
}

const char *path_parent(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash && slash != path ? str_slice(arena, path, (size_t)(slash - path)) : "/";
}

const char *path_up(Arena *arena, const char *path) {
    return str_eq(path, "/") ? NULL : path_parent(arena, path);
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *name = path_name(path), *dot = strrchr(name, '.');
    return dot && dot != name ? dot : "";
}

const char *path_below(const char *directory, const char *path) {
    size_t length = str_eq(directory, "/") ? 0 : strlen(directory);
    if (strncmp(directory, path, length) != 0 || (path[length] && path[length] != '/'))
        return NULL;
    return path + length + (path[length] == '/');
}

const char *path_relative(Arena *arena, const char *from, const char *to) {
    const char *rest = path_below(from, to);
    if (rest)
        return rest;
    Buffer out = {.arena = arena};
    for (; !(rest = path_below(from, to)) && !str_eq(from, "/"); from = path_parent(arena, from))
        buffer_add(&out, out.length ? "/.." : "..");
    if (!rest)
        return to;
    return str_concat(arena, buffer_text(&out), *rest ? "/" : "", rest);
}

const char *path_display(Arena *arena, const char *cwd, const char *path) {
    if (path[0] != '/')
        return path;
    size_t top = strcspn(cwd + 1, "/") + 1;
    if (strncmp(cwd, path, top) != 0 || (top > 1 && path[top] && path[top] != '/'))
        return path;
    const char *relative = path_relative(arena, cwd, path);
    return *relative ? relative : ".";
}
