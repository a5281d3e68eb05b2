#include "flat/vicinity.h"

#include "base/path.h"

// Narrowing costs about as much as testing a file, so it waits for this many tests in one
// directory.
enum { TESTS_BEFORE_NARROWING = 6 };

struct Vicinities {
    Vicinity whole, narrowed;
    Arena *arena;     // holds the lists of `narrowed`
    Buffer directory; // of the last candidate, with its slash
    size_t tests;     // how many candidates in a row were in that directory
};

Vicinities *vicinities_new(FlatArray *flat) {
    Arena *arena = flat->array.arena;
    Vicinities *all = NEW(arena, Vicinities);
    all->arena = arena_child(arena);
    all->directory.arena = arena;
    for (size_t i = 0; i < flat->blocks.count; i++) {
        Block *block = flat->blocks.items[i];
        if (block->entry.selector)
            PUSH(arena, all->whole.selecting, block);
        if (block->ignores_globally)
            PUSH(arena, all->whole.ignoring,
                 (Ignoring){.block = block, .patterns = block->selector.excluded});
    }
    return all;
}

static bool may_select(const Candidate *candidate, Patterns files) {
    for (size_t i = 0; i < files.count; i++) {
        const Pattern *pattern = &files.items[i];
        while (pattern && (matcher_takes_back(candidate->flat, pattern) ||
                           matcher_may_hit_beside(candidate, pattern)))
            pattern = pattern->also;
        if (!pattern)
            return true;
    }
    return !files.count;
}

static void narrow(const Candidate *candidate, Vicinities *all) {
    Vicinity *near = &all->narrowed;
    arena_reset(all->arena);
    *near = (Vicinity){0};
    for (size_t i = 0; i < all->whole.selecting.count; i++)
        if (may_select(candidate, all->whole.selecting.items[i]->selector.files))
            PUSH(all->arena, near->selecting, all->whole.selecting.items[i]);
    for (size_t i = 0; i < all->whole.ignoring.count; i++) {
        const Ignoring *whole = &all->whole.ignoring.items[i];
        Ignoring own = {.block = whole->block};
        for (size_t j = 0; j < whole->patterns.count; j++)
            if (matcher_may_hit_beside(candidate, &whole->patterns.items[j]))
                PUSH(all->arena, own.patterns, whole->patterns.items[j]);
        if (own.patterns.count)
            PUSH(all->arena, near->ignoring, own);
    }
}

const Vicinity *vicinity_of(const Candidate *candidate) {
    Vicinities *all = candidate->flat->vicinities;
    if (candidate->is_directory)
        return &all->whole;
    size_t length = (size_t)(path_name(candidate->path) - candidate->path);
    if (length != all->directory.length ||
        memcmp(candidate->path, all->directory.data, length) != 0) {
        buffer_truncate(&all->directory, 0);
        buffer_write(&all->directory, candidate->path, length);
        all->tests = 0;
    }
    if (++all->tests == TESTS_BEFORE_NARROWING)
        narrow(candidate, all);
    if (all->tests < TESTS_BEFORE_NARROWING)
        return &all->whole;
    return &all->narrowed;
}
