#include "generate/globs.h"

#include "base/path.h"
#include "glob/escape.h"
#include "glob/extglob.h"
#include "syntax/json_write.h"

const char *globs_directory(Arena *arena, const char *base, const char *directory) {
    const char *pattern = escape_path(arena, path_relative(arena, base, directory));
    return str_concat(arena, pattern, *pattern ? "/" : "", "");
}

static const char *join_from(Arena *arena, const char *prefix, const GlobPath *path, size_t first) {
    Buffer out = {.arena = arena};
    buffer_add(&out, prefix);
    for (size_t i = first; i < path->count; i++) {
        if (i > first)
            buffer_char(&out, '/');
        buffer_add(&out, path->items[i].text);
    }
    return out.data;
}

// What is left of a pattern once it has matched these directories, in each way that it can.
static void add_remainders(Arena *arena, Glob *glob, const GlobPath *path, Strings names,
                           const char *prefix, Strings *out) {
    bool *live = NEW_ARRAY(arena, bool, path->count + 1);
    live[0] = true;
    for (size_t n = 0; n < names.count; n++) {
        bool *next = NEW_ARRAY(arena, bool, path->count + 1);
        for (size_t i = 0; i < path->count; i++) {
            if (live[i] && glob_is_star_star(&path->items[i]))
                next[i] = live[i + 1] = true;
            else if (live[i] && glob_segment_match(glob, &path->items[i], names.items[n],
                                                   strlen(names.items[n])))
                next[i + 1] = true;
        }
        live = next;
    }
    for (size_t i = 0; i < path->count; i++)
        if (live[i])
            strings_add_once(arena, out, join_from(arena, prefix, path, i));
}

Strings globs_rebase(Arena *arena, const char *base, Glob *glob, const char *from,
                     const char *within) {
    Strings out = {0};
    const char *written = glob->pattern;
    if (str_starts(written, "./"))
        written += strlen("./");
    const char *down = path_below(from, within);
    bool inside = path_below(within, from) != NULL;
    bool plain = !strpbrk(written, " \t\r\n\\") && !strchr("!#", *written);
    size_t by_name = 0;
    for (size_t i = 0; i < glob->paths.count; i++)
        if (glob->paths.items[i].by_base_name)
            by_name++;
    const char *prefix = globs_directory(arena, base, inside ? from : within);
    // The pattern is kept as its author wrote it, braces included, whenever that means the same.
    if (plain && by_name && by_name == glob->paths.count && !str_eq(written, "**")) {
        PUSH(arena, out, str_concat(arena, prefix, "**/", written));
    } else if (plain && !by_name && glob->paths.count &&
               (inside || (down && str_starts(written, "**/") && !strchr(written + 3, '/')))) {
        PUSH(arena, out, str_concat(arena, prefix, written, ""));
    } else {
        Strings names = {0};
        if (down && !inside)
            names = str_split(arena, down, '/');
        for (size_t i = 0; i < glob->paths.count; i++)
            if (inside || down || glob->paths.items[i].by_base_name)
                add_remainders(arena, glob, &glob->paths.items[i], names, prefix, &out);
    }
    // At the start, these would negate the pattern or make it a comment.
    for (size_t i = 0; i < out.count; i++)
        if (strchr("!#", out.items[i][0]))
            out.items[i] = str_concat(arena, "{", out.items[i], ",}");
    return out;
}

static const char *glob_regex(Arena *arena, const Glob *glob) {
    Buffer source = {.arena = arena}, literal = {.arena = arena};
    for (size_t i = 0; i < glob->paths.count; i++) {
        const GlobPath *path = &glob->paths.items[i];
        if (i)
            buffer_add(&source, "|");
        for (size_t j = 0; j < path->count; j++) {
            const char *segment = extglob_to_regex(arena, path->items[j].text);
            if (glob_is_star_star(&path->items[j])) {
                buffer_add(&source, "(?:[^/]+/)*");
                continue;
            }
            buffer_add(&source, segment ? segment : "(?!)");
            if (j + 1 < path->count)
                buffer_char(&source, '/');
        }
    }
    const char *quoted = json_quote(arena, buffer_text(&source));
    // JSON's escapes of control characters suit a regex too.
    for (const char *at = quoted + 1; at[1]; at++) {
        bool in_class = at[-1] == '^' && at[-2] == '[';
        if (*at == '/' && !in_class)
            buffer_add(&literal, "\\");
        if (at[0] == '\\' && (at[1] == '\\' || at[1] == '"'))
            at++;
        buffer_char(&literal, *at);
    }
    if (!glob->paths.count)
        return "/^(?:(?!))$/";
    return str_concat(arena, "/^(?:", buffer_text(&literal), ")$/");
}

static const char *any_test(Generator *generator, Patterns globs, const char *base) {
    Strings tests = {0};
    const char *relative = path_relative(generator->arena, generator->home, base);
    if (!*relative)
        relative = ".";
    for (size_t i = 0; i < globs.count; i++) {
        const char *arguments =
            str_format(generator->arena, "file, %s, %s", json_quote(generator->arena, relative),
                       glob_regex(generator->arena, globs.items[i].glob));
        const char *test = generator_call(generator, "matches", arguments);
        if (globs.items[i].glob->negated)
            test = str_concat(generator->arena, "!", test, "");
        PUSH(generator->arena, tests, test);
    }
    if (tests.count == 1)
        return tests.items[0];
    return str_concat(generator->arena, "(", strings_join(generator->arena, tests, " || "), ")");
}

const char *globs_test(Generator *generator, Selectors selectors) {
    Strings tests = {0};
    for (size_t i = 0; i < selectors.count; i++) {
        for (const Selector *selector = selectors.items[i]; selector; selector = selector->outer) {
            strings_add_once(generator->arena, &tests,
                             any_test(generator, selector->files, selector->base));
            if (selector->excluded.count)
                strings_add_once(generator->arena, &tests,
                                 str_concat(generator->arena, "!",
                                            any_test(generator, selector->excluded, selector->base),
                                            ""));
        }
    }
    return strings_join(generator->arena, tests, " && ");
}

// The part of a pattern that decides a file's extension, if one part does: "ts?(x)" in "*.ts?(x)".
static const char *extension_part(const GlobPath *path) {
    const char *name = LAST(*path).text, *dot = strrchr(name, '.');
    if (!dot || strpbrk(dot, "*!\\") || (strchr(dot, '[') && strchr(dot, '^')))
        return NULL;
    int open = 0;
    for (const char *at = dot; *at && open >= 0; at++) {
        if (*at == '?' && at[1] != '(')
            return NULL;
        if (*at == '(' || *at == '[')
            open++;
        else if (*at == ')' || *at == ']')
            open--;
    }
    return open == 0 ? dot + 1 : NULL;
}

static bool patterns_may_match_extension(Arena *arena, const Selector *selector,
                                         const char *extension) {
    for (size_t i = 0; i < selector->files.count; i++) {
        const Glob *glob = selector->files.items[i].glob;
        for (size_t j = 0; j < glob->paths.count; j++) {
            const char *part = extension_part(&glob->paths.items[j]);
            if (glob->negated || !part)
                return true;
            Glob *own = NULL;
            if (strpbrk(part, "(["))
                own = glob_compile(arena, part, false);
            if (own ? glob_match(own, extension) : str_eq(part, extension))
                return true;
        }
    }
    return false;
}

bool globs_may_match_extension(Arena *arena, const Selector *selector, const char *extension) {
    for (; selector; selector = selector->outer)
        if (!patterns_may_match_extension(arena, selector, extension))
            return false;
    return true;
}

static bool extensions_miss(Arena *arena, const Selector *a, const Selector *b) {
    for (size_t i = 0; i < a->files.count; i++) {
        const Glob *glob = a->files.items[i].glob;
        for (size_t j = 0; j < glob->paths.count; j++) {
            if (glob->negated)
                return false;
            const char *part = extension_part(&glob->paths.items[j]);
            if (!part || strpbrk(part, "([") || globs_may_match_extension(arena, b, part))
                return false;
        }
    }
    return true;
}

static bool paths_miss(const GlobPath *a, const GlobPath *b) {
    for (size_t i = 0; i < a->count && i < b->count; i++) {
        if (glob_is_star_star(&a->items[i]) || glob_is_star_star(&b->items[i]))
            break;
        if (!strpbrk(a->items[i].text, "*?[(\\") && !strpbrk(b->items[i].text, "*?[(\\") &&
            !str_eq(a->items[i].text, b->items[i].text))
            return true;
    }
    return false;
}

static bool globs_miss(const Glob *a, const Glob *b) {
    for (size_t i = 0; i < a->paths.count; i++)
        for (size_t j = 0; j < b->paths.count; j++)
            if (!paths_miss(&a->paths.items[i], &b->paths.items[j]))
                return false;
    return !a->negated && !b->negated;
}

static bool directories_miss(const Selector *a, const Selector *b) {
    for (size_t i = 0; i < a->files.count; i++)
        for (size_t j = 0; j < b->files.count; j++)
            if (!globs_miss(a->files.items[i].glob, b->files.items[j].glob))
                return false;
    return str_eq(a->base, b->base);
}

bool globs_are_disjoint(Arena *arena, const Selector *a, const Selector *b) {
    return directories_miss(a, b) || extensions_miss(arena, a, b) || extensions_miss(arena, b, a);
}

const Selector *globs_selector(Arena *arena, const char *base, const char *pattern) {
    Selector *selector = NEW(arena, Selector);
    selector->base = base;
    Glob *glob = glob_compile(arena, pattern, false);
    if (glob)
        PUSH(arena, selector->files, (Pattern){.text = pattern, .glob = glob});
    return selector;
}
