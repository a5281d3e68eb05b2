#include "script/cache_audit.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>

enum { WORTH_A_THREAD = 4096 }; // bytes of facts

typedef enum { WAITING, RUNNING, DONE } State;

struct Audit {
    Cursor facts;
    State state;
    bool holds;
    Audit *next;
};

// The lock guards `queue`, `stopping` and each queued audit's `state`.
struct Auditor {
    Arena *arena;
    FactMemo *memo;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    pthread_t thread;
    bool has_thread, stopping;
    Audit *queue, **queue_end;
};

// Called with the lock held.
static void perform(Auditor *auditor, Audit *audit) {
    char changed[PATH_MAX];
    audit->state = RUNNING;
    pthread_mutex_unlock(&auditor->lock);
    audit->holds = facts_check_paths(audit->facts, auditor->memo, changed);
    pthread_mutex_lock(&auditor->lock);
    audit->state = DONE;
    pthread_cond_broadcast(&auditor->changed);
}

// Called with the lock held.
static void perform_next_or_wait(Auditor *auditor) {
    while (auditor->queue && auditor->queue->state != WAITING)
        auditor->queue = auditor->queue->next;
    if (auditor->queue) {
        perform(auditor, auditor->queue);
    } else {
        auditor->queue_end = &auditor->queue;
        pthread_cond_wait(&auditor->changed, &auditor->lock);
    }
}

static void *work(void *data) {
    Auditor *auditor = data;
    pthread_mutex_lock(&auditor->lock);
    while (!auditor->stopping)
        perform_next_or_wait(auditor);
    pthread_mutex_unlock(&auditor->lock);
    return NULL;
}

void auditor_finish(Auditor *auditor) {
    if (!auditor->has_thread)
        return;
    pthread_mutex_lock(&auditor->lock);
    auditor->stopping = true;
    pthread_cond_broadcast(&auditor->changed);
    pthread_mutex_unlock(&auditor->lock);
    pthread_join(auditor->thread, NULL);
    auditor->has_thread = false;
}

static void release(void *resource) {
    Auditor *auditor = resource;
    auditor_finish(auditor);
    pthread_cond_destroy(&auditor->changed);
    pthread_mutex_destroy(&auditor->lock);
}

Auditor *auditor_new(Arena *arena) {
    Auditor *auditor = NEW(arena, Auditor);
    *auditor = (Auditor){arena, NEW(arena, FactMemo), PTHREAD_MUTEX_INITIALIZER,
                         PTHREAD_COND_INITIALIZER, .queue_end = &auditor->queue};
    deferred_hold(arena_defer(arena, release), auditor);
    return auditor;
}

// The scheduler often leaves a new thread on its parent's core for longer than a warm run lasts.
static void keep_off_our_core(pthread_attr_t *attributes) {
#ifdef __GLIBC__
    cpu_set_t cores;
    int ours = sched_getcpu();
    if (ours >= 0 && sched_getaffinity(0, sizeof cores, &cores) == 0 && CPU_COUNT(&cores) > 1) {
        CPU_CLR((size_t)ours, &cores);
        pthread_attr_setaffinity_np(attributes, sizeof cores, &cores);
    }
#else
    (void)attributes;
#endif
}

// Signals are for the caller's threads. If no thread starts, audit_finish does the work.
static void start_thread(Auditor *auditor) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) == 0) {
        keep_off_our_core(&attributes);
        auditor->has_thread = pthread_create(&auditor->thread, &attributes, work, auditor) == 0;
        pthread_attr_destroy(&attributes);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

Audit *audit_start(Auditor *auditor, Cursor facts) {
    Audit *audit = NEW(auditor->arena, Audit);
    audit->facts = facts;
    pthread_mutex_lock(&auditor->lock);
    *auditor->queue_end = audit;
    auditor->queue_end = &audit->next;
    pthread_cond_broadcast(&auditor->changed);
    pthread_mutex_unlock(&auditor->lock);
    if (!auditor->has_thread && !auditor->stopping && facts.end - facts.at >= WORTH_A_THREAD)
        start_thread(auditor);
    return audit;
}

const char *audit_finish(Auditor *auditor, Audit *audit) {
    pthread_mutex_lock(&auditor->lock);
    if (audit->state == WAITING)
        perform(auditor, audit);
    while (audit->state != DONE)
        perform_next_or_wait(auditor);
    pthread_mutex_unlock(&auditor->lock);
    if (audit->holds)
        return NULL;
    char changed[PATH_MAX] = ""; // finding it again is quick: the memo has all that came before it
    facts_check_paths(audit->facts, auditor->memo, changed);
    return str_copy(auditor->arena, changed);
}
