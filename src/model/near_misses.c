#include "model/near_misses.h"

#include "base/path.h"
#include "glob/ignore.h"

// How much of `relative` names what the patterns ignore. 0 if they ignore nothing on the way.
static size_t ignored_length(Arena *arena, Strings patterns, const char *relative) {
    IgnoreSource source = {.patterns = patterns, .base = "/"};
    Ignores ignores = ignores_combine(arena, (IgnoreSources){.items = &source, .count = 1});
    for (size_t length = 0; relative[length];) {
        length += 1 + strcspn(relative + length + 1, "/");
        if (ignores_entry(&ignores, relative, length, relative[length] != '\0', true))
            return relative[length] ? length + 1 : length;
    }
    return 0;
}

static UnreadIgnore find_in(Run *run, const char *path, const char *top, const char *file) {
    Arena *arena = run->arena;
    int error;
    Source *source = host_read(run->host, path, NULL, &error);
    if (!source)
        return (UnreadIgnore){0};
    Strings lines = {0};
    LIST(size_t) starts = {0};
    for (const char *at = source->text; *(at += strspn(at, "\r\n")); at += strcspn(at, "\r\n")) {
        PUSH(arena, lines, str_slice(arena, at, strcspn(at, "\r\n")));
        PUSH(arena, starts, (size_t)(at - source->text));
    }
    const char *relative = path_below(path_parent(arena, path), file);
    size_t length = ignored_length(arena, lines, relative);
    for (size_t i = lines.count; length && i-- > 0;) {
        if (ignored_length(arena, (Strings){.items = &lines.items[i], .count = 1}, relative) !=
            length)
            continue;
        Site site = site_at(source, starts.items[i], starts.items[i] + strlen(lines.items[i]));
        const char *matched = str_slice(arena, file, (size_t)(relative - file) + length);
        return (UnreadIgnore){.near_miss = {.pattern = lines.items[i], .site = site},
                              .path = path_below(top, matched)};
    }
    return (UnreadIgnore){0};
}

UnreadIgnore near_misses_find_unread_ignore(Run *run, const char *top, const char *file,
                                            const char *in_use) {
    Arena *arena = run->arena;
    for (const char *const *name = WORDS(".eslintignore", ".gitignore"); *name; name++) {
        for (const char *at = path_parent(arena, file); at && path_below(top, at);
             at = path_up(arena, at)) {
            const char *path = path_join(arena, at, *name);
            if (str_eq(path, in_use) || fs_kind(&run->host->fs, path) != FS_FILE)
                continue;
            UnreadIgnore found = find_in(run, path, top, file);
            if (!found.path)
                continue;
            found.near_miss.reason = str_format(
                arena, "It matches, but ESLint does not read %s here.", host_show(run->host, path));
            return found;
        }
    }
    return (UnreadIgnore){0};
}
