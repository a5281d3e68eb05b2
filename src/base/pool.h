// The blocks that an arena and its children share, cut from large pieces of the system's memory.
//
// Mapping and unmapping small pages would be a third of a warm run, and each C library's malloc
// does a different amount of it. So a pool asks for huge pages, and reuses what it is given back.
#pragma once

#include <stddef.h>

enum { POOL_SIZE_CLASSES = 53, POOL_LARGEST = 1024 * 1024 };

// The zero value is empty.
typedef struct {
    struct Mapping *mappings;                // newest first
    char *unused;                            // the end of the newest
    size_t available;                        // and the size of that
    struct Spare *spares[POOL_SIZE_CLASSES]; // blocks that came back, by size
} Pool;

// Returns a block aligned for any type, or NULL. Sets `size` to the block's, which is no less.
void *pool_take(Pool *pool, size_t *size);
// `size` is what pool_take was asked for, or what it set.
void pool_give_back(Pool *pool, void *block, size_t size);
// Every block must have been given back.
void pool_release(Pool *pool);
