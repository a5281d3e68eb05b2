#include "base/path.h"

#include "base/utf8.h"
#include "platform/system.h"

#define SLASHES (OS_WINDOWS ? "/\\" : "/")

// How a path starts, before it is resolved.
typedef struct {
    const char *device; // "C:" or "//server/share"; "" when it names none
    bool is_rooted;     // whether `rest` starts at the device's top
    const char *rest;
} PathStart;

static bool is_slash(char c) {
    return c == '/' || (OS_WINDOWS && c == '\\');
}

static bool has_drive(const char *path) {
    return OS_WINDOWS && (path[0] | 0x20) >= 'a' && (path[0] | 0x20) <= 'z' && path[1] == ':';
}

static bool has_server(const char *path) {
    return OS_WINDOWS && is_slash(path[0]) && is_slash(path[1]) && path[2] && !is_slash(path[2]);
}

static PathStart start_of(Arena *arena, const char *path) {
    if (has_drive(path))
        return (PathStart){str_slice(arena, path, 2), is_slash(path[2]), path + 2};
    if (has_server(path)) {
        const char *server = path + 2, *gap = server + strcspn(server, SLASHES);
        const char *share = gap + strspn(gap, SLASHES), *end = share + strcspn(share, SLASHES);
        if (end > share)
            return (PathStart){str_format(arena, "//%.*s/%.*s", (int)(gap - server), server,
                                          (int)(end - share), share),
                               true, end};
    }
    return (PathStart){"", is_slash(path[0]), path};
}

// What follows the first `length` bytes of `prefix` in `path`, or NULL if it starts otherwise.
static const char *after(const char *prefix, size_t length, const char *path) {
    if (strncmp(prefix, path, length) == 0)
        return path + length;
    if (!OS_WINDOWS)
        return NULL;
    const char *prefix_end = prefix + length, *end = path + strlen(path);
    while (prefix < prefix_end)
        if (path == end ||
            os_fold_case(utf8_next(&prefix, prefix_end)) != os_fold_case(utf8_next(&path, end)))
            return NULL;
    return path;
}

bool path_equal(const char *a, const char *b) {
    const char *rest = after(a, strlen(a), b);
    return rest && !*rest;
}

static size_t append_segments(char *out, size_t length, const char *path) {
    while (*path) {
        size_t size = strcspn(path, SLASHES);
        if (size == 2 && path[0] == '.' && path[1] == '.') {
            while (length && out[--length] != '/') {
            }
        } else if (size > 1 || (size == 1 && path[0] != '.')) {
            out[length++] = '/';
            memcpy(out + length, path, size);
            length += size;
        }
        path += size;
        if (*path)
            path++;
    }
    return length;
}

bool path_is_absolute(const char *path) {
    if (has_drive(path))
        return is_slash(path[2]);
    return is_slash(path[0]);
}

// "\a" is on the directory's drive. "D:a" is in the directory if that is on D:, else at D:'s top.
const char *path_resolve(Arena *arena, const char *directory, const char *path) {
    PathStart base = start_of(arena, directory), start = start_of(arena, path);
    const char *device = *start.device ? start.device : base.device;
    if (start.is_rooted || !path_equal(device, base.device))
        base.rest = "";
    size_t skipped = strlen(device);
    char *out = arena_alloc_raw(arena, skipped + strlen(base.rest) + strlen(start.rest) + 3);
    char *top = (char *)memcpy(out, device, skipped + 1) + skipped;
    size_t length = append_segments(top, append_segments(top, 0, base.rest), start.rest);
    if (!length)
        top[length++] = '/';
    top[length] = '\0';
    return out;
}

const char *path_from_native(Arena *arena, const char *path) {
    return path_resolve(arena, "/", path);
}

// Elsewhere than on Windows there is only one kind of slash, and the text stays as it is.
static const char *swap_slashes(Arena *arena, const char *text, char old, char new) {
    if (!OS_WINDOWS || !strchr(text, old))
        return text;
    char *copy = str_copy(arena, text);
    for (char *slash = copy; (slash = strchr(slash, old));)
        *slash = new;
    return copy;
}

const char *path_to_native(Arena *arena, const char *path) {
    return swap_slashes(arena, path, '/', '\\');
}

const char *path_with_slashes(Arena *arena, const char *text) {
    return swap_slashes(arena, text, '\\', '/');
}

const char *path_to_url(Arena *arena, const char *path) {
    Buffer out = {.arena = arena};
    buffer_add(&out, "file:");
    if (has_drive(path))
        buffer_add(&out, "///");
    else if (!has_server(path))
        buffer_add(&out, "//");
    for (const char *at = path; *at; at++) {
        bool is_letter = (*at | 0x20) >= 'a' && (*at | 0x20) <= 'z';
        if (is_letter || strchr("0123456789/-._~", *at) || (at == path + 1 && has_drive(path)))
            buffer_char(&out, *at);
        else
            buffer_format(&out, "%%%02X", (unsigned char)*at);
    }
    return out.data;
}

size_t path_root_length(const char *path) {
    if (has_drive(path))
        return path[2] == '/' ? 3 : 0;
    if (has_server(path)) {
        const char *share = strchr(path + 2, '/');
        const char *end = share ? strchr(share + 1, '/') : NULL;
        if (end)
            return (size_t)(end - path) + 1;
    }
    if (path[0] == '/')
        return 1;
    return 0;
}

bool path_is_root(const char *path) {
    return *path && !path[path_root_length(path)];
}

const char *path_join(Arena *arena, const char *directory, const char *name) {
    return str_concat(arena, directory, path_is_root(directory) ? "" : "/", name);
}

const char *path_parent(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    if (!slash)
        return "/";
    size_t length = (size_t)(slash - path), root = path_root_length(path);
    if (length < root)
        length = root;
    return str_slice(arena, path, length);
}

const char *path_up(Arena *arena, const char *path) {
    return path_is_root(path) ? NULL : path_parent(arena, path);
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *name = path_name(path), *dot = strrchr(name, '.');
    return dot && dot != name ? dot : "";
}

bool path_name_is_allowed(const char *name) {
    if (!OS_WINDOWS)
        return true;
    for (const char *at = name; *at; at++)
        if ((unsigned char)*at < ' ' || strchr("<>:\"|?*", *at) || (!at[1] && strchr(". ", *at)))
            return false;
    size_t stem = strcspn(name, ".");
    bool is_port = stem == 4 && name[3] >= '1' && name[3] <= '9';
    const char *const *devices = is_port ? WORDS("com", "lpt") : WORDS("con", "prn", "aux", "nul");
    for (; *devices && (is_port || stem == 3); devices++)
        if (str_starts_any_case(name, *devices))
            return false;
    return true;
}

const char *path_below(const char *directory, const char *path) {
    size_t length = strlen(directory);
    if (path_is_root(directory))
        length--; // without its slash
    const char *rest = after(directory, length, path);
    if (!rest || !*rest)
        return rest;
    if (*rest != '/')
        return NULL;
    return rest + 1;
}

const char *path_relative(Arena *arena, const char *from, const char *to) {
    const char *rest = path_below(from, to);
    if (rest)
        return rest;
    Buffer out = {.arena = arena};
    for (; !(rest = path_below(from, to)) && !path_is_root(from); from = path_parent(arena, from))
        buffer_add(&out, out.length ? "/.." : "..");
    if (!rest)
        return to;
    return str_concat(arena, buffer_text(&out), *rest ? "/" : "", rest);
}

const char *path_request(Arena *arena, const char *from, const char *to) {
    const char *relative = path_relative(arena, from, to);
    bool is_plain =
        !path_is_absolute(relative) && !str_starts(relative, "../") && !str_eq(relative, "..");
    return is_plain ? str_concat(arena, "./", relative, "") : relative;
}

const char *path_display(Arena *arena, const char *cwd, const char *path) {
    size_t root = path_root_length(cwd);
    if (!path_is_absolute(path) ||
        !path_below(str_slice(arena, cwd, root + strcspn(cwd + root, "/")), path))
        return path;
    const char *relative = path_relative(arena, cwd, path);
    return *relative ? relative : ".";
}
