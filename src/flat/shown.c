#include "flat/shown.h"

#include "base/path.h"

static bool chains_equal(const Pattern *a, const Pattern *b) {
    while (a && b && a->test == b->test) {
        a = a->also;
        b = b->also;
    }
    return !a && !b;
}

// `extends` pairs each of a block's patterns with each of a preset's, in order. This returns how
// many patterns the preset has, or 0 if `files` is not such a list of pairs.
static size_t period_of(Patterns files) {
    size_t period = 0;
    while (period < files.count && files.items[period].test == files.items[0].test)
        period++;
    for (size_t i = 0; i < files.count; i++)
        if (files.count % period || !files.items[i].also ||
            files.items[i].test != files.items[i - i % period].test ||
            !chains_equal(files.items[i].also, files.items[i % period].also))
            return 0;
    return period;
}

static Selector *wrap(Arena *arena, Selector *inner) {
    Selector *outer = NEW(arena, Selector);
    *outer = (Selector){.base = inner->base, .index = inner->index, .site = inner->site};
    inner->outer = outer;
    return outer;
}

const Selector *shown_selector(FlatArray *flat, const Selector *selector) {
    Arena *arena = flat->array.arena;
    Patterns files = selector->files;
    size_t period = period_of(files);
    bool is_moved = !path_equal(selector->base, flat->base);
    if (!period && !is_moved)
        return selector;
    Selector *shown = NEW(arena, Selector), *outermost = shown;
    *shown = *selector;
    if (period) {
        shown->files = (Patterns){0};
        outermost = wrap(arena, shown);
    }
    for (size_t i = 0; i < period; i++)
        PUSH(arena, shown->files, *files.items[i].also);
    for (size_t i = 0; period && i < files.count; i += period) {
        PUSH(arena, outermost->files, files.items[i]);
        LAST(outermost->files).also = NULL;
    }
    if (is_moved) {
        const char *way = path_relative(arena, flat->base, selector->base);
        outermost = wrap(arena, outermost);
        outermost->base = flat->base;
        PUSH(arena, outermost->files,
             (Pattern){.text = str_concat(arena, way, "/**", ""), .site = selector->site});
    }
    return shown;
}
