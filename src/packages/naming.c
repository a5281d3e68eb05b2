#include "packages/naming.h"

#include "base/path.h"

// What follows "PREFIX-" in the name, or NULL.
static const char *after_prefix(const char *name, const char *prefix) {
    size_t length = strlen(prefix);
    return str_starts(name, prefix) && name[length] == '-' ? name + length + 1 : NULL;
}

const char *naming_long(Arena *arena, const char *name, const char *prefix) {
    char *slashed = str_copy(arena, name);
    for (char *at = slashed; (at = strchr(at, '\\'));)
        *at = '/';
    if (slashed[0] != '@')
        return after_prefix(slashed, prefix) ? slashed : str_concat(arena, prefix, "-", slashed);
    size_t scope = strcspn(slashed, "/");
    const char *rest = slashed + scope + (slashed[scope] == '/');
    if (scope == 1 || (str_starts(rest, prefix) && strchr("-/", rest[strlen(prefix)])))
        return slashed;
    return str_format(arena, "%.*s/%s%s%s", (int)scope, slashed, prefix, *rest ? "-" : "", rest);
}

const char *naming_short(Arena *arena, const char *name, const char *prefix) {
    const char *slash = name[0] == '@' ? strchr(name, '/') : NULL;
    if (slash && str_eq(slash + 1, prefix))
        return str_slice(arena, name, (size_t)(slash - name));
    const char *rest = after_prefix(slash ? slash + 1 : name, prefix);
    if (!rest || !*rest)
        return name;
    return slash ? str_format(arena, "%.*s/%s", (int)(slash - name), name, rest) : rest;
}

const char *naming_canonical(Arena *arena, const char *name, const char *prefix) {
    return naming_short(arena, naming_long(arena, name, prefix), prefix);
}

bool naming_is_path(const char *name) {
    size_t dots = strspn(name, ".");
    return path_is_absolute(name) || ((dots == 1 || dots == 2) && str_has_char("/\\", name[dots]));
}

const char *naming_package(Arena *arena, const char *request) {
    size_t length = strcspn(request, "/");
    if (request[0] == '@' && request[length])
        length += 1 + strcspn(request + length + 1, "/");
    return str_slice(arena, request, length);
}
