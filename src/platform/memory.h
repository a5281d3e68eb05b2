// Memory straight from the system, so that speed does not depend on the C library's malloc.
#pragma once

#include "platform/system.h"

enum { OS_HUGE_PAGE = 2 * 1024 * 1024 };

// Returns NULL when there is none. A multiple of OS_HUGE_PAGE gets huge pages where it can.
void *os_memory_map(size_t size);
void os_memory_unmap(void *memory, size_t size);
// Says that all of this part is about to be written. One call costs less than a fault on each page.
void os_memory_populate(void *memory, size_t size);
