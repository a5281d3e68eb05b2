// Not all that starts with a slash is a path: "/dist" is a pattern, and "/api/users" an option. A
// text counts as one if it starts with a known directory, a drive, or a folder that systems have.
#include "report/html_paths.h"

#include "base/environment.h"
#include "base/path.h"

// A run of these counts as one, since JSON and regexes put backslashes before them.
static const char slashes[] = "/\\", name_ends[] = "/\\ \t\r\n\"'`<>|,;:()*{";

static bool is_slash(char c) {
    return c == '/' || c == '\\';
}

static bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool continues_name(char c) {
    return is_letter(c) || (c >= '0' && c <= '9') || c == '-' || c == '_' || (c & 0x80);
}

static void add_directory(KnownDirectories *known, const char *path, const char *replacement) {
    size_t depth = str_split(known->fs.arena, path + path_root_length(path), '/').count;
    if (depth)
        PUSH(known->fs.arena, known->list,
             ((KnownDirectory){.path = path, .replacement = replacement, .depth = depth}));
}

KnownDirectories known_directories_find(Arena *arena, const char *cwd) {
    KnownDirectories known = {.fs = {.arena = arena}};
    add_directory(&known, cwd, ".");
    known.depth = known.list.count ? known.list.items[0].depth : 0;
    const char *up = cwd;
    for (size_t depth = known.depth; depth > 2; depth--) {
        up = path_parent(arena, up);
        add_directory(&known, up, path_relative(arena, cwd, up));
    }
    const char *home = environment_home(arena);
    if (home)
        add_directory(&known, home, "~");
    return known;
}

// Where the text goes on after that directory, or NULL if it does not start with it.
static const char *after_directory(const char *text, const char *path) {
    for (bool is_drive = !is_slash(*path); *path; is_drive = false) {
        if (is_slash(*path) && is_slash(*text)) {
            path += strspn(path, slashes);
            text += strspn(text, slashes);
        } else if (*path == *text || (is_drive && (*path ^ *text) == ('a' ^ 'A'))) {
            path++;
            text++;
        } else {
            return NULL;
        }
    }
    if (continues_name(*text) || (*text == '.' && continues_name(text[1])))
        return NULL;
    return text;
}

static bool looks_absolute(KnownDirectories *known, const char *text) {
    if (!is_slash(*text))
        return true;
    Arena *arena = known->fs.arena;
    const char *first = text + strspn(text, slashes), *end = first + strcspn(first, name_ends),
               *second = end + strspn(end, slashes);
    size_t length = strcspn(second, name_ends);
    if (end == first || second == end || !length)
        return false;
    const char *top = str_slice(arena, first, (size_t)(end - first));
    if (str_among(top, WORDS("home", "Users", "root", "tmp", "var", "private", "opt", "usr", "etc",
                             "mnt", "media", "srv", "nix", "snap", "Volumes")))
        return true;
    const char *start = str_format(arena, "/%s/%.*s", top, (int)length, second);
    return *top != '.' && fs_kind(&known->fs, path_resolve(arena, "/", start)) != FS_MISSING;
}

// The part of a path that is kept: from its first node_modules, or else its last name.
static const char *kept_part(const char *path) {
    const char *name = is_slash(*path) ? path : path + strlen("C:");
    for (const char *at = name; is_slash(*at) && !str_starts(name, "node_modules");) {
        at += strspn(at, slashes);
        size_t length = strcspn(at, name_ends);
        if (length)
            name = at;
        at += length;
    }
    return name;
}

// Backs up from the slash at `path` over what belongs to it: "file://", or enough "../" to reach
// the root. NULL if the slash is inside a word, a URL or a relative path.
static const char *path_start(const KnownDirectories *known, const char *text, const char *path) {
    size_t before = (size_t)(path - text), climb = known->depth ? 3 * known->depth - 1 : 0;
    if (before >= strlen("file:") && str_starts(path - strlen("file:"), "file:"))
        return path - strlen("file:");
    if (climb && before >= climb && strspn(path - climb, "./") >= climb && path[-1] == '.')
        return path - climb;
    bool is_url = before && path[-1] == ':' && path[0] == '/' && path[1] == '/';
    if (before && (is_url || continues_name(path[-1]) || str_has_char(".*}~/\\", path[-1])))
        return NULL;
    return path;
}

// A path in a text: from `start` to `rest` it is written as `replacement`, which is NULL for no
// path.
typedef struct {
    const char *start, *rest, *replacement;
} PathInText;

static PathInText find_at(KnownDirectories *known, const char *text, const char *at) {
    const char *start = path_start(known, text, at);
    PathInText found = {.start = start ? start : at};
    for (size_t i = 0; i < known->list.count; i++) {
        const KnownDirectory *directory = &known->list.items[i];
        // Inside a word or a URL, a single name such as "/app" could be there by chance.
        if (!start && directory->depth <= 1)
            continue;
        const char *rest = after_directory(at, directory->path);
        if (rest && (!found.rest || rest > found.rest))
            found = (PathInText){
                .start = found.start, .rest = rest, .replacement = directory->replacement};
    }
    if (found.rest)
        return found;
    if (start && looks_absolute(known, at))
        return (PathInText){.start = start, .rest = kept_part(at), .replacement = "…/"};
    return (PathInText){0};
}

const char *paths_hide(KnownDirectories *known, const char *text) {
    Buffer out = {.arena = known->fs.arena};
    const char *copied = text;
    for (const char *slash = text; (slash = strpbrk(slash, slashes));) {
        bool has_drive = slash - copied >= 2 && slash[-1] == ':' && is_letter(slash[-2]) &&
                         (slash - text == 2 || !continues_name(slash[-3]));
        PathInText found = find_at(known, copied, has_drive ? slash - 2 : slash);
        if (!found.replacement) {
            slash += strspn(slash, slashes);
            continue;
        }
        buffer_write(&out, copied, (size_t)(found.start - copied));
        buffer_add(&out, found.replacement);
        copied = found.rest;
        slash = copied + strspn(copied, slashes);
    }
    if (copied == text)
        return text;
    buffer_add(&out, copied);
    return buffer_text(&out);
}
