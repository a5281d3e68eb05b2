// Threads, and a lock that they can wait on. The caller holds the storage, which must not move.
#pragma once

#include "platform/system.h"

typedef struct {
    void (*run)(void *data);
    void *data;
    uint64_t native[1];     // the system's handle
    _Atomic bool is_placed; // its starter has chosen its cores
} OsThread;

// A mutex and its condition variable.
typedef struct {
    uint64_t native[16];
} OsLock;

// How many cores this process may run on; at least 1.
unsigned os_core_count(void);

// Starts `run` on another core if there is one, with signals blocked. False if it did not start.
bool os_thread_start(OsThread *thread, void (*run)(void *data), void *data);
void os_thread_join(OsThread *thread);

void os_lock_init(OsLock *lock);
void os_lock_destroy(OsLock *lock);
void os_lock(OsLock *lock);
void os_unlock(OsLock *lock);
// Lets go of the lock until os_lock_wake_all is called. It may also return for no reason.
void os_lock_wait(OsLock *lock);
void os_lock_wake_all(OsLock *lock);

// The library's one global: a lock for calls into other libraries that keep state of their own.
// Nothing that can abort an arena may run while it is held.
void os_global_lock(void);
void os_global_unlock(void);
