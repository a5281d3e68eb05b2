#include "base/environment.h"

#include "base/path.h"
#include "platform/environment.h"

const char *environment_get(Arena *arena, const char *name) {
    char *value = NULL;
    size_t room = 0, size;
    while ((size = os_variable(name, value, room)) > room)
        value = arena_alloc_raw(arena, room = size);
    return size ? value : NULL;
}

Strings environment_list(Arena *arena) {
    char *bytes = NULL;
    size_t room = 0, size;
    while ((size = os_variables(bytes, room)) > room)
        bytes = arena_alloc_raw(arena, room = size);
    Strings entries = {0};
    for (size_t at = 0; bytes && at < size; at += strlen(bytes + at) + 1)
        PUSH(arena, entries, bytes + at);
    return entries;
}

// Windows allows a directory in PATH to be quoted.
static const char *unquoted(Arena *arena, const char *text) {
    if (OS_WINDOWS && text[0] == '"' && str_ends(text + 1, "\""))
        return str_slice(arena, text + 1, strlen(text) - 2);
    return text;
}

static Strings resolve_each(Arena *arena, const char *list, const char *cwd) {
    Strings directories = str_split(arena, list ? list : "", OS_LIST_DELIMITER);
    for (size_t i = 0; i < directories.count; i++)
        directories.items[i] = path_resolve(arena, cwd, unquoted(arena, directories.items[i]));
    return directories;
}

Strings environment_directories(Arena *arena, const char *name, const char *cwd) {
    return resolve_each(arena, environment_get(arena, name), cwd);
}

static const char *absolute_path_in(Arena *arena, const char *name) {
    const char *path = environment_get(arena, name);
    if (!path || !path_is_absolute(path))
        return NULL;
    return path_from_native(arena, path);
}

const char *environment_home(Arena *arena) {
    return absolute_path_in(arena, OS_WINDOWS ? "USERPROFILE" : "HOME");
}

const char *environment_cache_directory(Arena *arena) {
    const char *chosen = absolute_path_in(arena, "XDG_CACHE_HOME");
    if (!chosen && OS_WINDOWS)
        chosen = absolute_path_in(arena, "LOCALAPPDATA");
    if (chosen)
        return chosen;
    const char *home = environment_home(arena);
    if (!home)
        return NULL;
    return path_join(arena, home, OS_WINDOWS ? "AppData/Local" : ".cache");
}

int environment_cwd(Arena *arena, const char **cwd) {
    char path[OS_PATH_MAX];
    int error = os_working_directory(path);
    if (!error)
        *cwd = path_from_native(arena, path);
    return error;
}

const char *environment_find_program(Fs *fs, const char *cwd, const char *name) {
    Arena *arena = fs->arena;
    const char *const *extensions = OS_WINDOWS ? WORDS(".exe", ".cmd", ".bat") : WORDS("");
    const char *list = environment_get(arena, "PATH");
    if (!list && !OS_WINDOWS)
        list = "/usr/local/bin:/usr/bin:/bin";
    Strings directories = resolve_each(arena, list, cwd);
    for (size_t i = 0; i < directories.count; i++)
        for (const char *const *extension = extensions; *extension; extension++) {
            const char *program =
                path_join(arena, directories.items[i], str_concat(arena, name, *extension, ""));
            if (os_is_executable(program) && fs_kind(fs, program) == FS_FILE)
                return program;
        }
    return NULL;
}
