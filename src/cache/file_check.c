#include "cache/file_check.h"

#include "platform/clock.h"
#include "platform/threads.h"

#include <assert.h>

enum { WORTH_A_THREAD = 4096 }; // bytes of facts

// Both threads may work on one check, since a single check covers all the modules of a flat config.
struct FileCheck {
    PathCheck paths;
    StoredEntry *entry;
    unsigned thread_count; // the threads that are at work on it
    bool is_all_claimed;   // no batch is left for another thread to claim
    char *changed;         // the first path that was found to have changed; it has room for any
    bool failed;
    FileCheck *next; // in the queue
};

// The lock guards `queue`, `stopping` and every field of a queued check that is not atomic.
struct FileChecker {
    Arena *arena;
    VerifiedFacts *verified;
    OsLock lock;
    OsThread thread;
    bool has_thread, stopping;
    FileCheck *queue, **queue_end;
};

// Called with the lock held.
static void perform(FileChecker *checker, FileCheck *check) {
    char changed[OS_PATH_MAX];
    check->thread_count++;
    os_unlock(&checker->lock);
    bool holds = facts_check_paths(&check->paths, changed);
    os_lock(&checker->lock);
    check->thread_count--;
    check->is_all_claimed = true;
    if (!holds && !check->failed)
        memcpy(check->changed, changed, strlen(changed) + 1);
    check->failed |= !holds;
    os_lock_wake_all(&checker->lock);
}

// Called with the lock held.
static void perform_next_or_wait(FileChecker *checker) {
    while (checker->queue && checker->queue->is_all_claimed)
        checker->queue = checker->queue->next;
    if (checker->queue) {
        perform(checker, checker->queue);
    } else {
        checker->queue_end = &checker->queue;
        os_lock_wait(&checker->lock);
    }
}

static void work(void *data) {
    FileChecker *checker = data;
    os_lock(&checker->lock);
    while (!checker->stopping)
        perform_next_or_wait(checker);
    os_unlock(&checker->lock);
}

void file_checker_finish(FileChecker *checker) {
    if (!checker->has_thread)
        return;
    os_lock(&checker->lock);
    checker->stopping = true;
    os_lock_wake_all(&checker->lock);
    os_unlock(&checker->lock);
    os_thread_join(&checker->thread);
    checker->has_thread = false;
}

static void release(void *resource) {
    FileChecker *checker = resource;
    file_checker_finish(checker);
    os_lock_destroy(&checker->lock);
}

FileChecker *file_checker_new(Arena *arena) {
    FileChecker *checker = NEW(arena, FileChecker);
    *checker = (FileChecker){
        .arena = arena, .verified = NEW(arena, VerifiedFacts), .queue_end = &checker->queue};
    checker->verified->started_ns = os_time_ns();
    Deferred *step = arena_defer(arena, release);
    os_lock_init(&checker->lock);
    deferred_hold(step, checker);
    return checker;
}

FileCheck *file_check_start(FileChecker *checker, StoredEntry *entry) {
    RecordReader facts = entry->facts;
    FileCheck *check = NEW(checker->arena, FileCheck);
    check->entry = entry;
    check->changed = arena_alloc_raw(checker->arena, OS_PATH_MAX);
    check->paths.facts = facts;
    check->paths.verified = checker->verified;
    os_lock(&checker->lock);
    *checker->queue_end = check;
    checker->queue_end = &check->next;
    os_lock_wake_all(&checker->lock);
    os_unlock(&checker->lock);
    // If no thread starts, file_check_finish does the work.
    if (!checker->has_thread && !checker->stopping && facts.end - facts.at >= WORTH_A_THREAD)
        checker->has_thread = os_thread_start(&checker->thread, work, checker);
    return check;
}

FileCheckResult file_check_finish(FileChecker *checker, FileCheck *check) {
    os_lock(&checker->lock);
    if (!check->is_all_claimed)
        perform(checker, check);
    while (check->thread_count)
        perform_next_or_wait(checker);
    assert(check->is_all_claimed);
    FileCheckResult result = {.entry = check->entry,
                              .changed = check->failed ? check->changed : NULL,
                              .has_new_stamps = atomic_load(&check->paths.has_new_stamps)};
    os_unlock(&checker->lock);
    return result;
}
