#include "cli/heap.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

enum {
    HUGE_PAGE = 2 * 1024 * 1024,
    RESERVED = 64 * HUGE_PAGE, // addresses only, until they are used
    LATER_GROWTH = 128 * 1024,
};

// Mapping and unmapping small pages is a third of a warm run. So the heap asks for huge pages, and
// gives nothing back.
void *heap_prepare(void) {
    mallopt(M_MMAP_THRESHOLD, 4 * HUGE_PAGE);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
    mallopt(M_TOP_PAD, RESERVED);
    char *start = sbrk(0);
    void *volatile first = malloc(1); // makes the heap; `volatile` keeps the call
    free(first);
    mallopt(M_TOP_PAD, LATER_GROWTH);
    if ((uintptr_t)sbrk(0) - (uintptr_t)start < RESERVED) // no room, or another malloc
        return NULL;
    size_t unaligned = HUGE_PAGE - (uintptr_t)start % HUGE_PAGE;
    if (madvise(start + unaligned, RESERVED - HUGE_PAGE, MADV_HUGEPAGE) != 0)
        return NULL;
    return malloc(unaligned); // never touched: it moves the next block onto the first huge page
}
#else
void *heap_prepare(void) {
    return NULL;
}
#endif
