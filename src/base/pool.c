#include "base/pool.h"

#include "platform/memory.h"

#include <assert.h>
#include <stdalign.h>

// The first mapping is small, so that options cost a page or two. The others are huge pages, since
// faults on small ones are a third of a warm run. What is never touched takes no memory.
enum {
    SMALLEST = 128,
    FIRST_MAPPING = 16 * 1024,
    LARGEST_POPULATED = 256 * 1024,
    LATER_MAPPINGS = 8 * OS_HUGE_PAGE,
    WORTH_POPULATING = 64 * 1024,
    PAGES = 64 * 1024, // a multiple of every system's page size
};

typedef struct Mapping {
    alignas(max_align_t) struct Mapping *next;
    size_t size;
} Mapping;

typedef struct Spare {
    struct Spare *next;
} Spare;

// Each doubling has four size classes, so less than a fifth of a block is wasted.
static size_t class_size(size_t size_class) {
    return (4 + size_class % 4) * (SMALLEST / 4) << size_class / 4;
}

static size_t class_for(size_t size) {
    size_t size_class = 0;
    while (class_size(size_class + 4) < size)
        size_class += 4;
    while (class_size(size_class) < size)
        size_class++;
    assert(size_class < POOL_SIZE_CLASSES);
    return size_class;
}

static size_t round_up(size_t size, size_t step) {
    return (size + step - 1) / step * step;
}

// A block too large for any size class has a mapping to itself.
static size_t mapped_size(size_t size) {
    if (size < 2 * (size_t)OS_HUGE_PAGE)
        return round_up(size, PAGES);
    return round_up(size, OS_HUGE_PAGE);
}

static bool add_mapping(Pool *pool, size_t block_size) {
    size_t needed = sizeof(Mapping) + block_size;
    size_t size = LATER_MAPPINGS;
    if (!pool->mappings && needed <= FIRST_MAPPING)
        size = FIRST_MAPPING;
    Mapping *mapping = os_memory_map(size);
    if (!mapping) // a limit on address space may still leave room for less
        mapping = os_memory_map(size = round_up(needed, PAGES));
    if (!mapping)
        return false;

    *mapping = (Mapping){.next = pool->mappings, .size = size};
    pool->mappings = mapping;
    pool->unused = (char *)(mapping + 1);
    pool->available = size - sizeof *mapping;
    return true;
}

static void *cut(Pool *pool, size_t size) {
    if (size > pool->available && !add_mapping(pool, size))
        return NULL;
    char *block = pool->unused;
    pool->unused += size;
    pool->available -= size;
    // This matters where the system has no huge pages to give.
    if (size >= WORTH_POPULATING && size <= LARGEST_POPULATED &&
        pool->mappings->size == LATER_MAPPINGS)
        os_memory_populate(block, size);
    return block;
}

void *pool_take(Pool *pool, size_t *size) {
    if (*size > POOL_LARGEST) {
        *size = mapped_size(*size);
        return os_memory_map(*size);
    }
    size_t size_class = class_for(*size);
    *size = class_size(size_class);
    Spare *spare = pool->spares[size_class];
    if (!spare)
        return cut(pool, *size);
    pool->spares[size_class] = spare->next;
    return spare;
}

void pool_give_back(Pool *pool, void *block, size_t size) {
    if (size > POOL_LARGEST) {
        os_memory_unmap(block, mapped_size(size));
        return;
    }
    size_t size_class = class_for(size);
    Spare *spare = block;
    spare->next = pool->spares[size_class];
    pool->spares[size_class] = spare;
}

void pool_release(Pool *pool) {
    for (Mapping *mapping = pool->mappings, *next; mapping; mapping = next) {
        next = mapping->next;
        os_memory_unmap(mapping, mapping->size);
    }
    *pool = (Pool){0};
}
