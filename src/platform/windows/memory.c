#include "platform/memory.h"

#include "platform/windows/win32.h"

// Large pages need a privilege that users do not have.
void *os_memory_map(size_t size) {
    return VirtualAlloc(NULL, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

void os_memory_unmap(void *memory, size_t size) {
    (void)size;
    VirtualFree(memory, 0, MEM_RELEASE);
}

// Windows has no call that maps fresh pages ahead of their use.
void os_memory_populate(void *memory, size_t size) {
    (void)memory, (void)size;
}
