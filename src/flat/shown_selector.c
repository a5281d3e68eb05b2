// Rewrites a block's selector into the form that reads best in reports.
#include "flat/select.h"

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
static size_t count_preset_patterns(Patterns files) {
    size_t preset_count = 0;
    while (preset_count < files.count && files.items[preset_count].test == files.items[0].test)
        preset_count++;
    for (size_t i = 0; i < files.count; i++)
        if (files.count % preset_count || !files.items[i].also ||
            files.items[i].test != files.items[i - i % preset_count].test ||
            !chains_equal(files.items[i].also, files.items[i % preset_count].also))
            return 0;
    return preset_count;
}

// Whether a block has the very patterns of the preset that it extends, so that one list says it
// all.
static bool repeats_preset(Patterns files, size_t preset_count) {
    bool is_same = files.count == preset_count * preset_count;
    for (size_t i = 0; is_same && i < preset_count; i++)
        is_same = files.items[i * preset_count].test == files.items[i].also->test &&
                  !files.items[i].also->also;
    return is_same;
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
    size_t preset_count = count_preset_patterns(files);
    bool is_moved = !path_equal(selector->base, flat->base);
    if (!preset_count && !is_moved)
        return selector;
    Selector *shown = NEW(arena, Selector), *outermost = shown;
    *shown = *selector;
    if (preset_count)
        shown->files = (Patterns){0};
    for (size_t i = 0; i < preset_count; i++)
        PUSH(arena, shown->files, *files.items[i].also);
    if (preset_count && !repeats_preset(files, preset_count)) {
        outermost = wrap(arena, shown);
        for (size_t i = 0; i < files.count; i += preset_count) {
            PUSH(arena, outermost->files, files.items[i]);
            LAST(outermost->files).also = NULL;
        }
    }
    if (is_moved) {
        const char *relative = path_relative(arena, flat->base, selector->base);
        outermost = wrap(arena, outermost);
        outermost->base = flat->base;
        PUSH(arena, outermost->files,
             (Pattern){.text = str_concat(arena, relative, "/**", ""), .site = selector->site});
    }
    return shown;
}
