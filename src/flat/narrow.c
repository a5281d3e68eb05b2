#include "flat/narrow.h"

#include "base/path.h"

// Narrowing costs about as much as testing a file, so it waits for this many tests in one
// directory.
enum { TESTS_BEFORE_NARROWING = 6 };

struct Narrower {
    DirectoryBlocks whole, narrowed;
    Arena *arena;     // holds the lists of `narrowed`
    Buffer directory; // of the last candidate, with its slash
    size_t tests;     // how many candidates in a row were in that directory
};

Narrower *narrower_new(FlatArray *flat) {
    Arena *arena = flat->array.arena;
    Narrower *narrower = NEW(arena, Narrower);
    narrower->arena = arena_child(arena);
    narrower->directory.arena = arena;
    for (size_t i = 0; i < flat->blocks.count; i++) {
        Block *block = flat->blocks.items[i];
        if (block->entry.selector)
            PUSH(arena, narrower->whole.selecting, block);
        if (block->ignores_globally)
            PUSH(arena, narrower->whole.ignoring,
                 (GlobalIgnores){.block = block, .patterns = block->selector.excluded});
    }
    return narrower;
}

static bool may_select(const CandidatePath *candidate, Patterns files) {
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

static void narrow(const CandidatePath *candidate, Narrower *narrower) {
    DirectoryBlocks *narrowed = &narrower->narrowed;
    arena_reset(narrower->arena);
    *narrowed = (DirectoryBlocks){0};
    for (size_t i = 0; i < narrower->whole.selecting.count; i++)
        if (may_select(candidate, narrower->whole.selecting.items[i]->selector.files))
            PUSH(narrower->arena, narrowed->selecting, narrower->whole.selecting.items[i]);
    for (size_t i = 0; i < narrower->whole.ignoring.count; i++) {
        const GlobalIgnores *whole = &narrower->whole.ignoring.items[i];
        GlobalIgnores own = {.block = whole->block};
        for (size_t j = 0; j < whole->patterns.count; j++)
            if (matcher_may_hit_beside(candidate, &whole->patterns.items[j]))
                PUSH(narrower->arena, own.patterns, whole->patterns.items[j]);
        if (own.patterns.count)
            PUSH(narrower->arena, narrowed->ignoring, own);
    }
}

const DirectoryBlocks *narrow_blocks(const CandidatePath *candidate) {
    Narrower *narrower = candidate->flat->narrower;
    if (candidate->is_directory)
        return &narrower->whole;
    size_t length = (size_t)(path_name(candidate->path) - candidate->path);
    if (length != narrower->directory.length ||
        memcmp(candidate->path, narrower->directory.data, length) != 0) {
        buffer_truncate(&narrower->directory, 0);
        buffer_write(&narrower->directory, candidate->path, length);
        narrower->tests = 0;
    }
    if (++narrower->tests == TESTS_BEFORE_NARROWING)
        narrow(candidate, narrower);
    if (narrower->tests < TESTS_BEFORE_NARROWING)
        return &narrower->whole;
    return &narrower->narrowed;
}
