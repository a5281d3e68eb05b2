#include "losses/reach.h"

#include "base/path.h"
#include "glob/braces.h"

enum { MOST_ALTERNATIVES = 256 };

#define SPECIAL "*?[]{}()!+\\"

// What is known of the absolute paths that one pattern without braces matches.
typedef struct {
    const char *text;   // with its base; NULL for a function, or a pattern that is negated
    const char *prefix; // every path starts with this
    const char *suffix; // and ends with this
    bool is_complete;   // and every such path matches, as for "src/**/*.ts"
} Shape;

typedef LIST(Shape) Shapes;

// A file is in reach if it has every shape of some alternative, and no shape of `excluded`.
struct Reach {
    LIST(Shapes) alternatives;
    Shapes excluded;
};

static const Shape unknown_shape = {.prefix = "", .suffix = ""};

const char *pattern_as_flat(Arena *arena, const Pattern *pattern) {
    if (str_starts(pattern->text, "./"))
        return pattern->text + strlen("./");
    if (pattern->glob && !strchr(pattern->text, '/') && pattern->text[0] != '!')
        return str_concat(arena, "**/", pattern->text, "");
    return pattern->text;
}

static Shape shape_of(Arena *arena, const char *base, const char *glob) {
    size_t head = strcspn(glob, SPECIAL "@");
    const char *tail = glob + strlen(glob);
    while (tail > glob && !str_has_char(SPECIAL, tail[-1]))
        tail--;
    Shape shape = {.text = path_join(arena, base, glob),
                   .prefix = path_join(arena, base, str_slice(arena, glob, head)),
                   .suffix = tail};
    if (tail > glob + head && str_ends(shape.prefix, "/")) {
        const char *middle = str_slice(arena, glob + head, (size_t)(tail - glob) - head);
        shape.is_complete =
            (str_eq(middle, "**") && !*tail) || (str_eq(middle, "**/*") && !strchr(tail, '/'));
    }
    return shape;
}

static Shapes shapes_of_glob(Arena *arena, const char *base, const char *glob) {
    Shapes shapes = {0};
    Strings globs = {0};
    // Before ESLint 9 a leading "./" matches nothing, so such a pattern is left unknown.
    if (str_has_char("!#", glob[0]) || str_starts(glob, "./") ||
        !braces_expand(arena, glob, &globs) || globs.count > MOST_ALTERNATIVES) {
        PUSH(arena, shapes, unknown_shape);
        return shapes;
    }
    for (size_t i = 0; i < globs.count; i++)
        PUSH(arena, shapes, shape_of(arena, base, globs.items[i]));
    return shapes;
}

static Shapes shapes_of(Arena *arena, const char *base, const Pattern *pattern) {
    if (pattern->is_function) {
        Shapes shapes = {0};
        PUSH(arena, shapes, unknown_shape);
        return shapes;
    }
    return shapes_of_glob(arena, base,
                          pattern->glob ? pattern_as_flat(arena, pattern) : pattern->text);
}

static Reach either_shape(Arena *arena, Shapes shapes) {
    Reach reach = {0};
    for (size_t i = 0; i < shapes.count; i++)
        PUSH(arena, reach.alternatives, (Shapes){.items = &shapes.items[i], .count = 1});
    return reach;
}

static Reach everything(Arena *arena) {
    Reach reach = {0};
    PUSH(arena, reach.alternatives, (Shapes){0});
    return reach;
}

// The files that are among the alternatives of both.
static Reach intersect(Arena *arena, Reach a, Reach b) {
    Reach both = {0};
    if (a.alternatives.count * b.alternatives.count > MOST_ALTERNATIVES) {
        Shapes unknown = {0};
        PUSH(arena, unknown, unknown_shape);
        return either_shape(arena, unknown);
    }
    for (size_t i = 0; i < a.alternatives.count; i++) {
        for (size_t j = 0; j < b.alternatives.count; j++) {
            Shapes shapes = {0}, parts[] = {a.alternatives.items[i], b.alternatives.items[j]};
            for (size_t part = 0; part < COUNT_OF(parts); part++)
                for (size_t k = 0; k < parts[part].count; k++)
                    PUSH(arena, shapes, parts[part].items[k]);
            PUSH(arena, both.alternatives, shapes);
        }
    }
    return both;
}

static Reach reach_of_files(Arena *arena, const Selector *selector) {
    Reach reach = {0};
    for (size_t i = 0; i < selector->files.count; i++) {
        Reach chain = everything(arena);
        for (const Pattern *at = &selector->files.items[i]; at; at = at->also)
            chain =
                intersect(arena, chain, either_shape(arena, shapes_of(arena, selector->base, at)));
        for (size_t j = 0; j < chain.alternatives.count; j++)
            PUSH(arena, reach.alternatives, chain.alternatives.items[j]);
    }
    if (!selector->files.count)
        return either_shape(arena, shapes_of_glob(arena, selector->base, "**"));
    return reach;
}

const Reach *reach_of(Arena *arena, Map *known, const Selector *selector) {
    void **slot = map_slot_bytes(arena, known, (const void *)&selector, sizeof(const Selector *));
    if (*slot)
        return *slot;
    Reach *reach = *slot = NEW(arena, Reach);
    *reach = everything(arena);
    Shapes excluded = {0};
    for (; selector; selector = selector->outer) {
        *reach = intersect(arena, *reach, reach_of_files(arena, selector));
        for (size_t i = 0; i < selector->excluded.count; i++) {
            Shapes shapes = shapes_of(arena, selector->base, &selector->excluded.items[i]);
            for (size_t j = 0; j < shapes.count; j++)
                PUSH(arena, excluded, shapes.items[j]);
        }
    }
    reach->excluded = excluded;
    return reach;
}

const Reach *reach_of_glob(Arena *arena, const char *base, const char *glob) {
    Reach *reach = NEW(arena, Reach);
    *reach = either_shape(arena, shapes_of_glob(arena, base, glob));
    return reach;
}

static bool shapes_are_disjoint(const Shape *a, const Shape *b) {
    return (!str_starts(a->prefix, b->prefix) && !str_starts(b->prefix, a->prefix)) ||
           (!str_ends(a->suffix, b->suffix) && !str_ends(b->suffix, a->suffix));
}

static bool is_disjoint_from(const Shape *shape, Shapes all) {
    for (size_t i = 0; i < all.count; i++)
        if (shapes_are_disjoint(shape, &all.items[i]))
            return true;
    return false;
}

static bool alternatives_are_disjoint(Shapes a, Shapes b) {
    for (size_t i = 0; i < a.count; i++)
        if (is_disjoint_from(&a.items[i], b))
            return true;
    return false;
}

// Whether a path that has all of these shapes must have that one too.
static bool is_implied(const Shape *shape, Shapes all) {
    bool has_prefix = false, has_suffix = false;
    for (size_t i = 0; shape->text && i < all.count; i++) {
        if (str_eq(all.items[i].text, shape->text))
            return true;
        has_prefix |= str_starts(all.items[i].prefix, shape->prefix);
        has_suffix |= str_ends(all.items[i].suffix, shape->suffix);
    }
    return shape->is_complete && has_prefix && has_suffix;
}

// An unknown shape may be a negated pattern, which takes back what the others exclude.
static bool excludes(const Reach *reach, const Shape *shape) {
    bool found = false;
    for (size_t i = 0; i < reach->excluded.count; i++) {
        if (!reach->excluded.items[i].text)
            return false;
        found |= str_eq(reach->excluded.items[i].text, shape->text);
    }
    return found;
}

static bool covers_alternative(const Reach *outer, const Reach *inner, Shapes alternative) {
    for (size_t i = 0; i < outer->excluded.count; i++)
        if (!is_disjoint_from(&outer->excluded.items[i], alternative) &&
            !excludes(inner, &outer->excluded.items[i]))
            return false;
    for (size_t i = 0; i < outer->alternatives.count; i++) {
        Shapes needed = outer->alternatives.items[i];
        size_t met = 0;
        while (met < needed.count && is_implied(&needed.items[met], alternative))
            met++;
        if (met == needed.count)
            return true;
    }
    return false;
}

bool reach_covers(const Reach *outer, const Reach *inner) {
    for (size_t i = 0; outer != inner && i < inner->alternatives.count; i++) {
        Shapes alternative = inner->alternatives.items[i];
        if (!alternatives_are_disjoint(alternative, alternative) &&
            !covers_alternative(outer, inner, alternative))
            return false;
    }
    return true;
}

bool reaches_are_disjoint(const Reach *a, const Reach *b) {
    for (size_t i = 0; i < a->alternatives.count; i++)
        for (size_t j = 0; j < b->alternatives.count; j++)
            if (!alternatives_are_disjoint(a->alternatives.items[i], b->alternatives.items[j]))
                return false;
    return true;
}

bool reach_is_empty(const Reach *reach) {
    for (size_t i = 0; i < reach->alternatives.count; i++)
        if (!alternatives_are_disjoint(reach->alternatives.items[i], reach->alternatives.items[i]))
            return false;
    return true;
}
