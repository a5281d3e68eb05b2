// The generator's list is exact, but says everything again for each directory that has a config.
// Each step here leaves the same files ignored. The last pattern that matches a path decides.
#include "migrate/config/ignores.h"

#define EVERYTHING "**/*"
#define SPECIAL "*?[]{}()\\"

typedef struct {
    JsNode *node;
    const char *text; // NULL once it is dropped
    bool is_fixed;    // it has comments, or its code is more than its text in quotes
} IgnorePattern;

typedef LIST(IgnorePattern) IgnorePatterns;

static bool is_negated(const IgnorePattern *pattern) {
    return pattern->text && *pattern->text == '!';
}

// False only if the two start with different directories.
static bool may_overlap(const char *a, const char *b) {
    for (;;) {
        size_t length = strcspn(a, "/"), other = strcspn(b, "/");
        if (!a[length] || !b[other] || strcspn(a, SPECIAL) < length || strcspn(b, SPECIAL) < other)
            return true;
        if (length != other || memcmp(a, b, length) != 0)
            return false;
        a += length + 1;
        b += length + 1;
    }
}

static void drop_overruled(IgnorePatterns all) {
    bool is_overruled = false;
    for (size_t i = all.count; i-- > 0;) {
        IgnorePattern *pattern = &all.items[i];
        if (is_overruled && !pattern->is_fixed)
            pattern->text = NULL;
        else if (str_among(pattern->text, WORDS(EVERYTHING, "!" EVERYTHING)))
            is_overruled = true;
    }
}

static bool covers(const char *wide, const char *narrow) {
    if (str_eq(wide, EVERYTHING) || str_eq(wide, narrow))
        return true;
    return str_starts(wide, "**/") && str_ends(narrow, wide) &&
           narrow[strlen(narrow) - strlen(wide) - 1] == '/';
}

static void drop_repeated(IgnorePatterns all) {
    for (size_t i = 0; i < all.count; i++) {
        IgnorePattern *pattern = &all.items[i];
        if (pattern->is_fixed || is_negated(pattern))
            continue;
        for (size_t j = i; pattern->text && j-- > 0;) {
            const IgnorePattern *earlier = &all.items[j];
            if (is_negated(earlier) && may_overlap(earlier->text + 1, pattern->text))
                break;
            if (earlier->text && covers(earlier->text, pattern->text))
                pattern->text = NULL;
        }
    }
}

// "!app/**" takes back both the directory and all in it. Gives the directories, each with a slash.
static Strings join_openings(Arena *arena, IgnorePatterns all) {
    Strings directories = {0};
    for (size_t i = 0; i < all.count; i++) {
        IgnorePattern *pattern = &all.items[i];
        if (!is_negated(pattern) || pattern->is_fixed || !str_ends(pattern->text, "/" EVERYTHING))
            continue;
        const char *opening =
            str_slice(arena, pattern->text, strlen(pattern->text) - strlen(EVERYTHING));
        if (strpbrk(opening, SPECIAL))
            continue;
        PUSH(arena, directories, opening + 1);
        if (i && !pattern[-1].is_fixed && str_eq(pattern[-1].text, opening)) {
            pattern[-1].text = NULL;
            pattern->text = str_concat(arena, opening, "**", "");
        }
    }
    return directories;
}

// The last pattern with this text, if no later one could take back a file that it ignores.
static IgnorePattern *find_final(IgnorePatterns all, const char *text) {
    for (size_t i = all.count; i-- > 0;) {
        IgnorePattern *pattern = &all.items[i];
        if (str_eq(pattern->text, text))
            return pattern->is_fixed ? NULL : pattern;
        if (is_negated(pattern) && may_overlap(pattern->text + 1, text))
            return NULL;
    }
    return NULL;
}

// Whether a negated pattern takes back nothing but what is in, or on the way to, the directories.
static bool only_opens(const char *negated, Strings directories) {
    for (size_t i = 0; i < directories.count; i++)
        if (str_starts(negated, directories.items[i]) ||
            (str_ends(negated, "/") && str_starts(directories.items[i], negated)))
            return true;
    return false;
}

// Whether all that `text` matches outside the directories is ignored already.
static bool is_ignored_outside(IgnorePatterns all, Strings directories, const char *text) {
    for (size_t i = all.count; i-- > 0;) {
        const IgnorePattern *pattern = &all.items[i];
        if (is_negated(pattern) && !only_opens(pattern->text + 1, directories))
            return false;
        if (pattern->text && covers(pattern->text, text))
            return true;
    }
    return str_eq(text, "**/node_modules/*"); // as flat config does by default
}

// Without the directory in front, the pattern must not come to match that directory itself.
static bool may_match_way(Arena *arena, Strings directories, const char *text) {
    const char *name = text + strlen("**/");
    Glob *glob = glob_compile(arena, str_slice(arena, name, strcspn(name, "/")), false);
    for (size_t i = 0; glob && i < directories.count; i++) {
        Strings names = str_split(arena, directories.items[i], '/');
        for (size_t j = 0; j < names.count; j++)
            if (glob_match(glob, names.items[j]))
                return true;
    }
    return !glob;
}

// What every directory that is taken back ignores again is said once, at the end.
static void gather(Arena *arena, IgnorePatterns *all, Strings directories, const char *text) {
    if (!str_starts(text, "**/") || may_match_way(arena, directories, text) ||
        !is_ignored_outside(*all, directories, text))
        return;
    LIST(IgnorePattern *) copies = {0};
    for (size_t i = 0; i < directories.count; i++) {
        PUSH(arena, copies, find_final(*all, str_concat(arena, directories.items[i], text, "")));
        if (!LAST(copies))
            return;
    }
    for (size_t i = 0; i < copies.count; i++)
        copies.items[i]->text = NULL;
    for (size_t i = 0; i < all->count; i++)
        if (!all->items[i].is_fixed && str_eq(all->items[i].text, text))
            all->items[i].text = NULL;
    PUSH(arena, *all, (IgnorePattern){.node = js_node_word(arena, NULL), .text = text});
}

static IgnorePattern read_pattern(Arena *arena, JsNode *node) {
    IgnorePattern pattern = {.node = node, .text = node->open, .is_fixed = true};
    if (*node->open == '"') {
        pattern.text = str_slice(arena, node->open + 1, strlen(node->open) - 2);
        pattern.is_fixed = node->above.count || node->beside || strchr(pattern.text, '\\');
    }
    return pattern;
}

JsNodes ignores_shorten(Arena *arena, JsNodes nodes) {
    IgnorePatterns all = {0};
    for (size_t i = 0; i < nodes.count; i++)
        PUSH(arena, all, read_pattern(arena, nodes.items[i]));
    drop_overruled(all);
    drop_repeated(all);
    Strings directories = join_openings(arena, all);
    for (size_t i = 0; i < nodes.count && directories.count > 1; i++)
        if (all.items[i].text && str_starts(all.items[i].text, directories.items[0]))
            gather(arena, &all, directories, all.items[i].text + strlen(directories.items[0]));
    JsNodes kept = {0};
    for (size_t i = 0; i < all.count; i++) {
        const IgnorePattern *pattern = &all.items[i];
        if (!pattern->text)
            continue;
        if (!pattern->is_fixed)
            pattern->node->open = str_concat(arena, "\"", pattern->text, "\"");
        PUSH(arena, kept, pattern->node);
    }
    return kept;
}
