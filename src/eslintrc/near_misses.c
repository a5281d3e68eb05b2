#include "eslintrc/near_misses.h"

#include "base/path.h"
#include "eslintrc/ignore_site.h"
#include "syntax/json_write.h"

static bool would_ignore(Arena *arena, const char *pattern, const char *relative) {
    IgnoreSource source = {.patterns = {.items = &pattern, .count = 1}, .base = "/"};
    Ignores alone = ignores_combine(arena, (IgnoreSources){.items = &source, .count = 1});
    return ignores_path(&alone, relative, false, true);
}

// The result has no reason if the pattern is nowhere near.
static NearMiss try_pattern(Arena *arena, const char *pattern, const char *relative) {
    NearMiss near_miss = {.pattern = pattern};
    const char *bare = pattern + strspn(pattern, "/"), *better = NULL;
    if (str_starts(pattern, "./"))
        bare = pattern + strlen("./");
    const char *anchored = str_concat(arena, "/", bare, "");
    const char *at_any_depth = str_concat(arena, "**/", bare, "");
    if (would_ignore(arena, pattern, relative)) {
        near_miss.reason = "It matches, but a later pattern that starts with \"!\" undoes it.";
    } else if (would_ignore(arena, anchored, relative)) {
        near_miss.reason = "It matches nothing, because of how it starts.";
        better = anchored;
    } else if (would_ignore(arena, at_any_depth, relative)) {
        near_miss.reason = "It has a slash before its end, so it does not match at any depth.";
        better = at_any_depth;
    }
    if (better)
        near_miss.remedy = str_concat(arena, "write ", json_quote(arena, better), "");
    return near_miss;
}

static void try_list(Arena *arena, const IgnoreList *list, const char *file,
                     NearMisses *near_misses) {
    const char *relative = path_below(list->source.base, file);
    if (!relative || !list->text || (list->origin && !list->origin->own))
        return;
    for (size_t i = 0; i < list->source.patterns.count; i++) {
        const char *pattern = list->source.patterns.items[i];
        if (pattern[0] == '!')
            continue;
        NearMiss near_miss = try_pattern(arena, pattern, relative);
        near_miss.site = ignore_site(list, i);
        if (near_miss.reason)
            PUSH(arena, *near_misses, near_miss);
    }
}

NearMisses eslintrc_find_near_misses(ConfigArray *array, Arena *arena, const char *file,
                                     FileStatus status) {
    NearMisses near_misses = {0};
    if (status != FILE_LINTED || array->run->choices.no_ignore)
        return near_misses;
    IgnoreLists lists = select_ignore_lists(arena, array, NULL);
    for (size_t i = 0; i < lists.count; i++)
        try_list(arena, &lists.items[i], file, &near_misses);
    const IgnoreList *in_use = (const IgnoreList *)array->ignore_file;
    UnreadIgnore unread =
        near_misses_find_unread_ignore(array->run, array->run->host->cwd, file,
                                       in_use && in_use->text ? in_use->text->path : NULL);
    if (unread.path) {
        const char *pattern = json_quote(arena, str_concat(arena, "/", unread.path, ""));
        const char *place = "an .eslintignore in the directory where ESLint runs";
        if (in_use && in_use->text)
            place = host_show_source(array->run->host, in_use->text);
        unread.near_miss.remedy = str_format(arena, "add %s to %s", pattern, place);
        PUSH(arena, near_misses, unread.near_miss);
    }
    return near_misses;
}
