#include "platform/threads.h"

#include <assert.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <unistd.h>

// musl's own default is 128 KB.
enum { STACK_SIZE = 1024 * 1024 };

typedef struct {
    pthread_mutex_t mutex;
    pthread_cond_t condition;
} PosixLock;

static_assert(sizeof(PosixLock) <= sizeof(OsLock), "OsLock is too small");
static_assert(sizeof(pthread_t) <= sizeof(uint64_t), "OsThread is too small");

unsigned os_core_count(void) {
#ifdef __linux__
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return (unsigned)CPU_COUNT(&cores);
#endif
    long count = sysconf(_SC_NPROCESSORS_ONLN);
    return count > 1 ? (unsigned)count : 1;
}

// The scheduler often leaves a new thread on its parent's core for longer than a warm run lasts.
static void keep_off_our_core(pthread_t thread) {
#ifdef __linux__
    cpu_set_t cores;
    int ours = sched_getcpu();
    if (ours >= 0 && sched_getaffinity(0, sizeof cores, &cores) == 0 && CPU_COUNT(&cores) > 1) {
        CPU_CLR((size_t)ours, &cores);
        pthread_setaffinity_np(thread, sizeof cores, &cores);
    }
#else
    (void)thread;
#endif
}

// Placing a thread that has ended would move the one that asks, so it stays until it is placed.
static void *enter(void *data) {
    OsThread *thread = data;
    thread->run(thread->data);
    while (!thread->is_placed)
        sched_yield();
    return NULL;
}

// Signals are for the caller's threads, so the new one inherits a mask that blocks them all.
bool os_thread_start(OsThread *thread, void (*run)(void *data), void *data) {
    thread->run = run;
    thread->data = data;
    thread->is_placed = false;
    pthread_t *handle = (pthread_t *)thread->native;
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    bool started = pthread_create(handle, &attributes, enter, thread) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    if (started)
        keep_off_our_core(*handle);
    thread->is_placed = true;
    return started;
}

void os_thread_join(OsThread *thread) {
    const pthread_t *handle = (pthread_t *)thread->native;
    pthread_join(*handle, NULL);
}

static PosixLock *native(OsLock *lock) {
    return (PosixLock *)lock->native;
}

void os_lock_init(OsLock *lock) {
    *native(lock) = (PosixLock){PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER};
}

void os_lock_destroy(OsLock *lock) {
    pthread_cond_destroy(&native(lock)->condition);
    pthread_mutex_destroy(&native(lock)->mutex);
}

void os_lock(OsLock *lock) {
    pthread_mutex_lock(&native(lock)->mutex);
}

void os_unlock(OsLock *lock) {
    pthread_mutex_unlock(&native(lock)->mutex);
}

void os_lock_wait(OsLock *lock) {
    pthread_cond_wait(&native(lock)->condition, &native(lock)->mutex);
}

void os_lock_wake_all(OsLock *lock) {
    pthread_cond_broadcast(&native(lock)->condition);
}
