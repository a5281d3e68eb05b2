#include "base/arena.h"

#include "base/pool.h"

#include <assert.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ARENA_POISONS
#endif
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(ARENA_POISONS)
#include <sanitizer/asan_interface.h>
enum { SANITIZED = true, RED_ZONE = 8 };
#else
#define ASAN_POISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
enum { SANITIZED = false, RED_ZONE = 0 };
#endif

enum { ALIGNMENT = 8, FIRST_BLOCK = 4096, LARGEST_BLOCK = 128 * 1024 };

typedef struct ArenaBlock {
    struct ArenaBlock *next;
    size_t size; // with this header
    max_align_t bytes[];
} ArenaBlock;

struct Deferred {
    Deferred *next;
    void (*release)(void *);
    void *resource;
};

struct Arena {
    Escape *escape;
    Pool *pool; // its root's
    ArenaBlock *blocks;
    ArenaBlock *current; // the one that small allocations come from
    char *free;          // its unused end
    size_t available;    // and the size of that
    size_t block_size;   // of the next block
    Deferred *deferred;
    Arena *children, *sibling; // a doubly linked list: `link` points at what points here
    Arena **link;              // NULL in a root
};

typedef struct {
    Arena arena;
    Pool pool;
} RootArena;

// AddressSanitizer finds a leaked or freed block only if that came from malloc.
static void *obtain(Pool *pool, size_t *size) {
    return SANITIZED ? malloc(*size) : pool_take(pool, size);
}

static void give_back(Pool *pool, void *block, size_t size) {
    if (SANITIZED)
        free(block);
    else
        pool_give_back(pool, block, size);
}

Arena *arena_new(Escape *escape) {
    RootArena *root = calloc(1, sizeof *root);
    if (!root)
        return NULL;
    root->arena = (Arena){.escape = escape, .pool = &root->pool, .block_size = FIRST_BLOCK};
    return &root->arena;
}

Arena *arena_child(Arena *parent) {
    size_t size = sizeof(Arena);
    Arena *child = obtain(parent->pool, &size);
    if (!child)
        arena_abort(parent, ABORT_NO_MEMORY);
    *child = (Arena){.escape = parent->escape, .pool = parent->pool, .block_size = FIRST_BLOCK};
    child->sibling = parent->children;
    if (child->sibling)
        child->sibling->link = &child->sibling;
    child->link = &parent->children;
    parent->children = child;
    return child;
}

void arena_reset(Arena *arena) {
    assert(!arena->children);
    for (; arena->deferred; arena->deferred = arena->deferred->next)
        deferred_run(arena->deferred);
    for (ArenaBlock *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        if (block != arena->current)
            give_back(arena->pool, block, block->size);
    }
    arena->blocks = arena->current;
    if (arena->current) {
        arena->current->next = NULL;
        arena->available += (size_t)(arena->free - (char *)arena->current->bytes);
        arena->free = (char *)arena->current->bytes;
        ASAN_POISON_MEMORY_REGION(arena->free, arena->available);
    }
}

void arena_free(Arena *arena) {
    if (!arena)
        return;
    for (Arena *child = arena->children, *next; child; child = next) {
        next = child->sibling;
        arena_free(child);
    }
    arena->current = NULL;
    arena_reset(arena);
    if (!arena->link) {
        pool_release(arena->pool);
        free(arena);
        return;
    }
    *arena->link = arena->sibling;
    if (arena->sibling)
        arena->sibling->link = arena->link;
    give_back(arena->pool, arena, sizeof *arena);
}

_Noreturn void arena_abort(Arena *arena, AbortReason reason) {
    longjmp(arena->escape->target, (int)reason);
}

// `size` includes the header.
static char *add_block(Arena *arena, size_t size) {
    ArenaBlock *block = obtain(arena->pool, &size);
    if (!block)
        arena_abort(arena, ABORT_NO_MEMORY);
    block->next = arena->blocks;
    block->size = size;
    arena->blocks = block;
    ASAN_POISON_MEMORY_REGION(block->bytes, size - sizeof *block);
    return (char *)block->bytes;
}

static void *take(Arena *arena, size_t size) {
    if (size > SIZE_MAX / 2)
        arena_abort(arena, ABORT_NO_MEMORY);
    size_t padded = (size + RED_ZONE + ALIGNMENT) & ~(size_t)(ALIGNMENT - 1);
    char *memory;
    if (padded > arena->available && padded > arena->block_size / 4) {
        memory = add_block(arena, sizeof(ArenaBlock) + padded);
    } else {
        if (padded > arena->available) {
            arena->free = add_block(arena, arena->block_size);
            arena->current = arena->blocks;
            arena->available = arena->block_size - sizeof(ArenaBlock);
            if (arena->block_size < LARGEST_BLOCK)
                arena->block_size *= 2;
        }
        memory = arena->free;
        arena->free += padded;
        arena->available -= padded;
    }
    ASAN_UNPOISON_MEMORY_REGION(memory, size);
    return memory;
}

void *arena_alloc_raw(Arena *arena, size_t size) {
    return take(arena, size);
}

void *arena_alloc(Arena *arena, size_t size) {
    return memset(take(arena, size), 0, size);
}

Deferred *arena_defer(Arena *arena, void (*release)(void *)) {
    Deferred *step = NEW(arena, Deferred);
    *step = (Deferred){.next = arena->deferred, .release = release};
    arena->deferred = step;
    return step;
}

void deferred_hold(Deferred *step, void *resource) {
    assert(!step->resource || !resource); // the earlier one would leak
    step->resource = resource;
}

void deferred_run(Deferred *step) {
    if (step->resource)
        step->release(step->resource);
    step->resource = NULL;
}

void *list_reserve(Arena *arena, void *items, size_t count, size_t *capacity, size_t item_size) {
    if (count < *capacity)
        return items;
    size_t larger = count ? count * 2 : 2;
    void *moved = take(arena, larger * item_size);
    if (count)
        memcpy(moved, items, count * item_size);
    *capacity = larger;
    return moved;
}
