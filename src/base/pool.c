#include "base/pool.h"

#include "platform/memory.h"

#include <assert.h>
#include <stdalign.h>

// The first piece is small, so that options cost a page or two. The others are huge pages, since
// faults on small ones are a third of a warm run. What is never touched takes no memory.
enum {
    SMALLEST = 128,
    FIRST_PIECE = 16 * 1024,
    LARGEST_POPULATED = 256 * 1024,
    LATER_PIECES = 8 * OS_HUGE_PAGE,
    WORTH_POPULATING = 64 * 1024,
    PAGES = 64 * 1024, // a multiple of every system's page size
};

typedef struct Piece {
    alignas(max_align_t) struct Piece *next;
    size_t size;
} Piece;

typedef struct Spare {
    struct Spare *next;
} Spare;

// Each doubling has four ranks of size, so less than a fifth of a block is wasted.
static size_t rank_size(size_t rank) {
    return (4 + rank % 4) * (SMALLEST / 4) << rank / 4;
}

static size_t rank_for(size_t size) {
    size_t rank = 0;
    while (rank_size(rank + 4) < size)
        rank += 4;
    while (rank_size(rank) < size)
        rank++;
    assert(rank < POOL_RANKS);
    return rank;
}

static size_t round_up(size_t size, size_t step) {
    return (size + step - 1) / step * step;
}

// A block too large for any rank has a mapping to itself.
static size_t mapped_size(size_t size) {
    return round_up(size, size < 2 * (size_t)OS_HUGE_PAGE ? PAGES : OS_HUGE_PAGE);
}

static bool add_piece(Pool *pool, size_t block_size) {
    size_t needed = sizeof(Piece) + block_size;
    size_t size = !pool->pieces && needed <= FIRST_PIECE ? FIRST_PIECE : LATER_PIECES;
    Piece *piece = os_memory_map(size);
    if (!piece) // a limit on address space may still leave room for less
        piece = os_memory_map(size = round_up(needed, PAGES));
    if (!piece)
        return false;

    *piece = (Piece){.next = pool->pieces, .size = size};
    pool->pieces = piece;
    pool->unused = (char *)(piece + 1);
    pool->available = size - sizeof *piece;
    return true;
}

static void *cut(Pool *pool, size_t size) {
    if (size > pool->available && !add_piece(pool, size))
        return NULL;
    char *block = pool->unused;
    pool->unused += size;
    pool->available -= size;
    // This matters where the system has no huge pages to give.
    if (size >= WORTH_POPULATING && size <= LARGEST_POPULATED && pool->pieces->size == LATER_PIECES)
        os_memory_populate(block, size);
    return block;
}

void *pool_take(Pool *pool, size_t *size) {
    if (*size > POOL_LARGEST) {
        *size = mapped_size(*size);
        return os_memory_map(*size);
    }
    size_t rank = rank_for(*size);
    *size = rank_size(rank);
    Spare *spare = pool->spares[rank];
    if (!spare)
        return cut(pool, *size);
    pool->spares[rank] = spare->next;
    return spare;
}

void pool_give_back(Pool *pool, void *block, size_t size) {
    if (size > POOL_LARGEST) {
        os_memory_unmap(block, mapped_size(size));
        return;
    }
    size_t rank = rank_for(size);
    Spare *spare = block;
    spare->next = pool->spares[rank];
    pool->spares[rank] = spare;
}

void pool_release(Pool *pool) {
    for (Piece *piece = pool->pieces, *next; piece; piece = next) {
        next = piece->next;
        os_memory_unmap(piece, piece->size);
    }
    *pool = (Pool){0};
}
