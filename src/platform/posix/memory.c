#include "platform/memory.h"

#include <sys/mman.h>

// Linux has had it since 5.14, and an older one refuses it harmlessly. musl's headers lack it.
#if defined(__linux__) && !defined(MADV_POPULATE_WRITE)
#define MADV_POPULATE_WRITE 23
#endif

enum { PAGE = 4096 };

static char *map(size_t size) {
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return memory == MAP_FAILED ? NULL : memory; // NOLINT(performance-no-int-to-ptr)
}

#ifdef MADV_HUGEPAGE
// A huge page must start at a multiple of its size, so this maps more and gives the edges back.
static char *map_huge(size_t size) {
    char *wide = map(size + OS_HUGE_PAGE);
    if (!wide)
        return NULL;
    size_t before = -(uintptr_t)wide % OS_HUGE_PAGE;
    if (before)
        munmap(wide, before);
    munmap(wide + before + size, OS_HUGE_PAGE - before);
    madvise(wide + before, size, MADV_HUGEPAGE);
    return wide + before;
}
#else
#define map_huge map
#endif

void *os_memory_map(size_t size) {
    if (size % OS_HUGE_PAGE == 0)
        return map_huge(size);
    return map(size);
}

void os_memory_unmap(void *memory, size_t size) {
    munmap(memory, size);
}

void os_memory_populate(void *memory, size_t size) {
#ifdef MADV_POPULATE_WRITE
    size_t skipped = -(uintptr_t)memory % PAGE;
    if (size > skipped)
        madvise((char *)memory + skipped, size - skipped, MADV_POPULATE_WRITE);
#else
    (void)memory, (void)size;
#endif
}
