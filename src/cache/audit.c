#include "cache/audit.h"

#include "platform/threads.h"

#include <assert.h>

enum { WORTH_A_THREAD = 4096 }; // bytes of facts

// Both threads may work on one audit, since a flat config has all its modules in one.
struct Audit {
    Cursor facts;
    _Atomic size_t next_share; // see facts_check_paths
    unsigned checkers;         // the threads that are at work on it
    bool is_shared_out;        // nothing is left for another to begin on
    bool failed;
    Audit *next; // in the queue
};

// The lock guards `queue`, `stopping` and all of each queued audit that is not atomic.
struct Auditor {
    Arena *arena;
    FactMemo *memo;
    OsLock lock;
    OsThread thread;
    bool has_thread, stopping;
    Audit *queue, **queue_end;
};

// Called with the lock held.
static void perform(Auditor *auditor, Audit *audit) {
    char changed[OS_PATH_MAX];
    audit->checkers++;
    os_unlock(&auditor->lock);
    bool holds = facts_check_paths(audit->facts, auditor->memo, &audit->next_share, changed);
    os_lock(&auditor->lock);
    audit->checkers--;
    audit->is_shared_out = true;
    audit->failed |= !holds;
    os_lock_wake_all(&auditor->lock);
}

// Called with the lock held.
static void perform_next_or_wait(Auditor *auditor) {
    while (auditor->queue && auditor->queue->is_shared_out)
        auditor->queue = auditor->queue->next;
    if (auditor->queue) {
        perform(auditor, auditor->queue);
    } else {
        auditor->queue_end = &auditor->queue;
        os_lock_wait(&auditor->lock);
    }
}

static void work(void *data) {
    Auditor *auditor = data;
    os_lock(&auditor->lock);
    while (!auditor->stopping)
        perform_next_or_wait(auditor);
    os_unlock(&auditor->lock);
}

void auditor_finish(Auditor *auditor) {
    if (!auditor->has_thread)
        return;
    os_lock(&auditor->lock);
    auditor->stopping = true;
    os_lock_wake_all(&auditor->lock);
    os_unlock(&auditor->lock);
    os_thread_join(&auditor->thread);
    auditor->has_thread = false;
}

static void release(void *resource) {
    Auditor *auditor = resource;
    auditor_finish(auditor);
    os_lock_destroy(&auditor->lock);
}

Auditor *auditor_new(Arena *arena) {
    Auditor *auditor = NEW(arena, Auditor);
    *auditor =
        (Auditor){.arena = arena, .memo = NEW(arena, FactMemo), .queue_end = &auditor->queue};
    Deferred *step = arena_defer(arena, release);
    os_lock_init(&auditor->lock);
    deferred_hold(step, auditor);
    return auditor;
}

Audit *audit_start(Auditor *auditor, Cursor facts) {
    Audit *audit = NEW(auditor->arena, Audit);
    audit->facts = facts;
    os_lock(&auditor->lock);
    *auditor->queue_end = audit;
    auditor->queue_end = &audit->next;
    os_lock_wake_all(&auditor->lock);
    os_unlock(&auditor->lock);
    // If no thread starts, audit_finish does the work.
    if (!auditor->has_thread && !auditor->stopping && facts.end - facts.at >= WORTH_A_THREAD)
        auditor->has_thread = os_thread_start(&auditor->thread, work, auditor);
    return audit;
}

const char *audit_finish(Auditor *auditor, Audit *audit) {
    os_lock(&auditor->lock);
    if (!audit->is_shared_out)
        perform(auditor, audit);
    while (audit->checkers)
        perform_next_or_wait(auditor);
    assert(audit->is_shared_out);
    bool failed = audit->failed;
    os_unlock(&auditor->lock);
    if (!failed)
        return NULL;
    // Finding the path again is quick, since the memo has all that was found to hold.
    char changed[OS_PATH_MAX] = "";
    _Atomic size_t next_share = 0;
    facts_check_paths(audit->facts, auditor->memo, &next_share, changed);
    return str_copy(auditor->arena, changed);
}
