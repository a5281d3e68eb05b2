#include "base/arena.h"

#include "platform/memory.h"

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
enum { RED_ZONE = 8 };
#else
#define ASAN_POISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(address, size) ((void)(address), (void)(size))
enum { RED_ZONE = 0 };
#endif

enum { ALIGNMENT = 8, FIRST_BLOCK = 4096, LARGEST_BLOCK = 128 * 1024 };

typedef struct Block {
    struct Block *next;
    max_align_t bytes[];
} Block;

struct Deferred {
    Deferred *next;
    void (*release)(void *);
    void *resource;
};

struct Arena {
    Escape *escape;
    Block *blocks;
    Block *current;    // the one that small allocations come from
    char *free;        // its unused end
    size_t available;  // and the size of that
    size_t block_size; // of the next block
    Deferred *deferred;
    Arena *children, *sibling; // a doubly linked list: `link` points at what points here
    Arena **link;
};

Arena *arena_new(Escape *escape) {
    Arena *arena = calloc(1, sizeof *arena);
    if (arena) {
        arena->escape = escape;
        arena->block_size = FIRST_BLOCK;
    }
    return arena;
}

Arena *arena_child(Arena *parent) {
    Arena *child = arena_new(parent->escape);
    if (!child)
        arena_abort(parent, ABORT_NO_MEMORY);
    child->sibling = parent->children;
    if (child->sibling)
        child->sibling->link = &child->sibling;
    child->link = &parent->children;
    parent->children = child;
    return child;
}

void arena_reset(Arena *arena) {
    for (; arena->deferred; arena->deferred = arena->deferred->next)
        deferred_run(arena->deferred);
    for (Block *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        if (block != arena->current)
            free(block);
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
    if (arena->link)
        *arena->link = arena->sibling;
    if (arena->sibling)
        arena->sibling->link = arena->link;
    free(arena);
}

_Noreturn void arena_abort(Arena *arena, AbortReason reason) {
    longjmp(arena->escape->target, (int)reason);
}

static char *add_block(Arena *arena, size_t size) {
    Block *block = malloc(sizeof *block + size);
    if (!block)
        arena_abort(arena, ABORT_NO_MEMORY);
    block->next = arena->blocks;
    arena->blocks = block;
    if (size >= LARGEST_BLOCK / 2 && size <= (size_t)LARGEST_BLOCK * 2)
        os_memory_populate(block->bytes, size);
    ASAN_POISON_MEMORY_REGION(block->bytes, size);
    return (char *)block->bytes;
}

static void *take(Arena *arena, size_t size) {
    if (size > SIZE_MAX / 2)
        arena_abort(arena, ABORT_NO_MEMORY);
    size_t padded = (size + RED_ZONE + ALIGNMENT) & ~(size_t)(ALIGNMENT - 1);
    char *memory;
    if (padded > arena->available && padded > arena->block_size / 4) {
        memory = add_block(arena, padded);
    } else {
        if (padded > arena->available) {
            arena->free = add_block(arena, arena->block_size);
            arena->current = arena->blocks;
            arena->available = arena->block_size;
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
