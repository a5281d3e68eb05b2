#include "glob/glob.h"

#include "base/bounds.h"
#include "base/path.h"
#include "glob/braces.h"
#include "glob/extglob.h"
#include "glob/wildcard.h"

bool glob_is_star_star(const GlobSegment *segment) {
    return segment->text[0] == '*' && segment->text[1] == '*' && !segment->text[2];
}

static bool add_segment(Arena *arena, GlobPath *path, const char *text) {
    GlobSegment segment = {text, NULL};
    if (strpbrk(text, "[(")) {
        segment.regex = extglob_compile(arena, text);
        if (!segment.regex)
            return false;
    }
    PUSH(arena, *path, segment);
    return true;
}

static bool add_path(Arena *arena, Glob *glob, const char *text, bool by_base_name) {
    if (!*text || text[0] == '/' || str_ends(text, "/"))
        return true; // it matches no file
    GlobPath path = {0};
    Strings segments = str_split(arena, text, '/');
    path.by_base_name = by_base_name && segments.count == 1;
    if (path.by_base_name && !str_eq(text, "**"))
        add_segment(arena, &path, "**");
    for (size_t i = 0; i < segments.count; i++)
        if (!add_segment(arena, &path, segments.items[i]))
            return false;
    if (path.count && glob_is_star_star(&LAST(path))) // at the end, it needs something to match
        add_segment(arena, &path, "*");
    PUSH(arena, glob->paths, path);
    return true;
}

Glob *glob_compile(Arena *arena, const char *pattern, bool by_base_name) {
    Glob *glob = NEW(arena, Glob);
    glob->pattern = pattern;
    if (pattern[0] == '.' && str_has_char("/\\", pattern[1])) {
        pattern += 2;
        by_base_name = false;
    }
    pattern = str_trim(arena, pattern, strlen(pattern));
    if (pattern[0] == '#') // a comment
        return glob;
    for (; *pattern == '!'; pattern++)
        glob->negated = !glob->negated;
    Strings alternatives = {0};
    if (strlen(pattern) > LIMIT_GLOB_BYTES || !braces_expand(arena, pattern, &alternatives))
        return NULL;
    for (size_t i = 0; i < alternatives.count; i++)
        if (!add_path(arena, glob, alternatives.items[i], by_base_name))
            return NULL;
    return glob;
}

static bool is_parent(const char *name, size_t length) {
    return length == 2 && name[0] == '.' && name[1] == '.';
}

bool glob_segment_match(Glob *glob, const GlobSegment *segment, const char *name, size_t length) {
    if (is_parent(name, length) && segment->text[0] != '.')
        return false;
    if (!segment->regex)
        return wildcard_match(segment->text, name, length, false);
    if (glob->too_costly)
        return false;
    RegexAnswer answer = regex_test(segment->regex, name, length);
    glob->too_costly |= answer == REGEX_TOO_COSTLY;
    return answer == REGEX_YES;
}

static const char *next_segment(const char *path) {
    path += strcspn(path, "/");
    if (*path == '/')
        path++;
    return path;
}

// The same walk as wildcard_match, with segments for characters and ** for *.
static bool match_path(Glob *glob, const GlobPath *pattern, const char *path) {
    const char *retry = NULL;
    size_t at = 0, after_star = 0;
    while (*path) {
        if (at < pattern->count && glob_is_star_star(&pattern->items[at])) {
            after_star = ++at;
            retry = path;
        } else if (at < pattern->count &&
                   glob_segment_match(glob, &pattern->items[at], path, strcspn(path, "/"))) {
            at++;
            path = next_segment(path);
        } else if (retry && !is_parent(retry, strcspn(retry, "/"))) {
            at = after_star;
            path = retry = next_segment(retry);
        } else {
            return false;
        }
    }
    return at == pattern->count;
}

bool glob_match(Glob *glob, const char *path) {
    const char *name = path_name(path);
    for (size_t i = 0; i < glob->paths.count; i++) {
        const GlobPath *pattern = &glob->paths.items[i];
        if (!glob_segment_match(glob, &LAST(*pattern), name, strlen(name)))
            continue;
        if (pattern->by_base_name || match_path(glob, pattern, path))
            return !glob->negated;
    }
    return glob->negated;
}
