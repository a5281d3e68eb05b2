#include "platform/threads.h"
#include "platform/windows/win32.h"

static SRWLOCK mutex = SRWLOCK_INIT;

void os_global_lock(void) {
    AcquireSRWLockExclusive(&mutex);
}

void os_global_unlock(void) {
    ReleaseSRWLockExclusive(&mutex);
}
