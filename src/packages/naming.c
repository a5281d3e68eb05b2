#include "packages/naming.h"

#include "base/path.h"

// What follows "PREFIX-" in the name, or NULL.
static const char *after_prefix(const char *name, const char *prefix) {
    size_t length = strlen(prefix);
    if (!str_starts(name, prefix) || name[length] != '-')
        return NULL;
    return name + length + 1;
}

const char *naming_long(Arena *arena, const char *name, const char *prefix) {
    char *slashed = str_copy(arena, name);
    for (char *at = slashed; (at = strchr(at, '\\'));)
        *at = '/';
    if (slashed[0] != '@') {
        if (after_prefix(slashed, prefix))
            return slashed;
        return str_concat(arena, prefix, "-", slashed);
    }
    size_t scope = strcspn(slashed, "/");
    const char *rest = slashed + scope;
    if (*rest == '/')
        rest++;
    if (scope == 1 || (str_starts(rest, prefix) && strchr("-/", rest[strlen(prefix)])))
        return slashed;
    if (!*rest)
        return str_format(arena, "%.*s/%s", (int)scope, slashed, prefix);
    return str_format(arena, "%.*s/%s-%s", (int)scope, slashed, prefix, rest);
}

const char *naming_short(Arena *arena, const char *name, const char *prefix) {
    size_t scope = 0; // the length of "@scope/"
    if (name[0] == '@' && strchr(name, '/'))
        scope = strcspn(name, "/") + 1;
    if (scope && str_eq(name + scope, prefix))
        return str_slice(arena, name, scope - 1);
    const char *rest = after_prefix(name + scope, prefix);
    if (!rest || !*rest)
        return name;
    if (!scope)
        return rest;
    return str_format(arena, "%.*s%s", (int)scope, name, rest);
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
