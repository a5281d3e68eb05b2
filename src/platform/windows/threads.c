#include "platform/threads.h"

#include "platform/windows/win32.h"

#include <assert.h>
#include <process.h>

typedef struct {
    SRWLOCK mutex;
    CONDITION_VARIABLE condition;
} WindowsLock;

static_assert(sizeof(WindowsLock) <= sizeof(OsLock), "OsLock is too small");

unsigned os_core_count(void) {
    DWORD_PTR ours, all;
    if (!GetProcessAffinityMask(GetCurrentProcess(), &ours, &all) || !ours)
        return 1;
    return (unsigned)__builtin_popcountll(ours);
}

static unsigned __stdcall enter(void *data) {
    const OsThread *thread = data;
    thread->run(thread->data);
    return 0;
}

bool os_thread_start(OsThread *thread, void (*run)(void *data), void *data) {
    *thread = (OsThread){.run = run, .data = data};
    thread->native[0] = _beginthreadex(NULL, 0, enter, thread, 0, NULL);
    return thread->native[0] != 0;
}

void os_thread_join(OsThread *thread) {
    HANDLE handle = (HANDLE)(uintptr_t)thread->native[0];
    WaitForSingleObject(handle, INFINITE);
    CloseHandle(handle);
}

static WindowsLock *native(OsLock *lock) {
    return (WindowsLock *)lock->native;
}

void os_lock_init(OsLock *lock) {
    InitializeSRWLock(&native(lock)->mutex);
    InitializeConditionVariable(&native(lock)->condition);
}

// Neither part holds anything of the system's.
void os_lock_destroy(OsLock *lock) {
    (void)lock;
}

void os_lock(OsLock *lock) {
    AcquireSRWLockExclusive(&native(lock)->mutex);
}

void os_unlock(OsLock *lock) {
    ReleaseSRWLockExclusive(&native(lock)->mutex);
}

void os_lock_wait(OsLock *lock) {
    SleepConditionVariableSRW(&native(lock)->condition, &native(lock)->mutex, INFINITE, 0);
}

void os_lock_wake_all(OsLock *lock) {
    WakeAllConditionVariable(&native(lock)->condition);
}
