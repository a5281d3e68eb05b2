// Tunes malloc for a process that lives for milliseconds. The library leaves that to its caller.
#pragma once

// Call it before anything is allocated, and free the result last. It may be NULL.
void *heap_prepare(void);
