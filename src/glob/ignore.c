#include "glob/ignore.h"

#include "base/path.h"
#include "glob/wildcard.h"

// ESLint compares the text, so for /a/b and /a/bc it settles on /a/b, and for c:/a and
// C:/a on the root.
static const char *common_base(Arena *arena, const char *a, const char *b) {
    size_t at = 0, slash = 0;
    for (; a[at] && a[at] == b[at]; at++)
        if (a[at] == '/')
            slash = at;
    if (!a[at])
        return a;
    if (!b[at])
        return b;
    size_t root = path_root_length(a);
    return str_slice(arena, a, slash < root ? root : slash);
}

static const char *rebase(Arena *arena, const char *pattern, const IgnoreSource *source,
                          const char *base) {
    bool negated = pattern[0] == '!';
    const char *body = pattern;
    if (negated)
        body++;
    bool anchored = body[0] == '/' || str_starts(body, "../");
    if (str_eq(source->base, base) || (source->loose && !anchored))
        return pattern;
    return str_format(arena, "%s/%s%s%s", negated ? "!" : "",
                      path_relative(arena, base, source->base), anchored ? "" : "/**/", body);
}

// False for a pattern that says nothing: a comment, or a blank.
static bool ignore_rule_parse(Arena *arena, const char *pattern, IgnoreRule *rule) {
    *rule = (IgnoreRule){.negated = pattern[0] == '!'};
    size_t length = strlen(pattern);
    if (pattern[0] == '#' || (str_ends(pattern, "\\") && !str_ends(pattern, "\\\\")))
        return false;
    while (length && str_has_char(" \t\r\n", pattern[length - 1]) &&
           (length < 2 || pattern[length - 2] != '\\'))
        length--;
    rule->directories_only = length && pattern[length - 1] == '/';
    if (rule->directories_only)
        length--;
    size_t start = rule->negated ? 1 : 0;
    if (length <= start)
        return false;
    pattern = str_slice(arena, pattern + start, length - start);
    if (strstr(pattern, "//") || str_ends(pattern, "/"))
        return false;
    // The ignore package reads these ** as *.
    const char *bare = pattern;
    if (*bare == '/')
        bare++;
    if (str_starts(bare, "**/**/"))
        pattern = str_concat(arena, "**/*", bare + strlen("**/**"), "");
    else if (str_eq(pattern, "/**") && !rule->directories_only)
        pattern = "/*";
    if (!strchr(pattern, '/')) // a name alone matches at any depth
        pattern = str_concat(arena, "**/", pattern, "");
    rule->segments = str_split(arena, pattern, '/');
    // At the end, ** needs something to match, except in "a/**/".
    if (rule->segments.count && str_eq(LAST(rule->segments), "**") && !rule->directories_only)
        PUSH(arena, rule->segments, "*");
    return rule->segments.count > 0;
}

Ignores ignores_combine(Arena *arena, IgnoreSources sources) {
    Ignores ignores = {.base = "/"};
    if (sources.count)
        ignores.base = sources.items[0].base;
    for (size_t i = 1; i < sources.count; i++)
        ignores.base = common_base(arena, ignores.base, sources.items[i].base);
    for (size_t i = 0; i < sources.count; i++) {
        for (size_t j = 0; j < sources.items[i].patterns.count; j++) {
            const char *pattern =
                rebase(arena, sources.items[i].patterns.items[j], &sources.items[i], ignores.base);
            IgnoreRule rule;
            PUSH(arena, ignores.patterns, pattern);
            if (ignore_rule_parse(arena, pattern, &rule))
                PUSH(arena, ignores.rules, rule);
        }
    }
    return ignores;
}

static size_t segment_length(const char *at, const char *end) {
    const char *slash = memchr(at, '/', (size_t)(end - at));
    if (slash)
        end = slash;
    return (size_t)(end - at);
}

static bool rule_matches(const IgnoreRule *rule, const char *path, const char *end) {
    const char *retry = NULL;
    size_t at = 0, after_star = 0;
    while (path < end) {
        const char *pattern = at < rule->segments.count ? rule->segments.items[at] : NULL;
        size_t length = segment_length(path, end);
        if (str_eq(pattern, "**")) {
            after_star = ++at;
            retry = path;
        } else if (pattern && wildcard_match(pattern, path, length, true)) {
            at++;
            path += length + 1;
        } else if (retry) {
            at = after_star;
            retry += segment_length(retry, end) + 1;
            path = retry;
        } else {
            return false;
        }
    }
    while (at < rule->segments.count && str_eq(rule->segments.items[at], "**"))
        at++;
    return at == rule->segments.count;
}

bool ignores_entry(const Ignores *ignores, const char *relative, size_t length, bool is_directory,
                   bool with_dot_files) {
    const char *end = relative + length, *name = end;
    while (name > relative && name[-1] != '/')
        name--;
    size_t name_length = (size_t)(end - name);
    for (size_t i = ignores->rules.count; i-- > 0;) {
        const IgnoreRule *rule = &ignores->rules.items[i];
        if ((is_directory || !rule->directories_only) &&
            wildcard_match(LAST(rule->segments), name, name_length, true) &&
            rule_matches(rule, relative, end))
            return !rule->negated;
    }
    return !with_dot_files && name[0] == '.' && !wildcard_match("..", name, name_length, false) &&
           !wildcard_match(".eslintrc.*", name, name_length, true);
}

bool ignores_path(const Ignores *ignores, const char *relative, bool is_directory,
                  bool with_dot_files) {
    for (size_t length = 0; relative[length];) {
        length += 1 + strcspn(relative + length + 1, "/");
        if (ignores_entry(ignores, relative, length, relative[length] || is_directory,
                          with_dot_files))
            return true;
    }
    return false;
}
