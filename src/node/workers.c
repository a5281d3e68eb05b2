#include "node/workers.h"

#include "platform/clock.h"
#include "syntax/number.h"

#include <assert.h>

enum { TICK_MILLISECONDS = 50 };

void pool_init(Pool *pool, Arena *arena, const Launch *launch, Progress progress,
               double limit_seconds) {
    *pool = (Pool){.arena = arena,
                   .launch = launch,
                   .progress = progress,
                   .limit_seconds = limit_seconds,
                   .seconds_left = limit_seconds};
    for (size_t i = 0; i < WORKER_COUNT; i++)
        pool->workers[i] = (Worker){.arena = arena, .launch = launch, .child = child_new(arena)};
}

Worker *pool_worker_for(Pool *pool, JobKind kind) {
    return &pool->workers[job_is_flat(kind) ? WORKER_FLAT : WORKER_MAIN];
}

void pool_stop(Pool *pool) {
    for (size_t i = 0; i < WORKER_COUNT; i++)
        worker_stop(&pool->workers[i]);
}

static void time_out(Pool *pool, Worker *awaited) {
    for (size_t i = 0; i < WORKER_COUNT; i++)
        if (pool->workers[i].running)
            evaluation_fail(pool->arena, pool->workers[i].running, "skipped", "");
    evaluation_fail(pool->arena, awaited->running, "timeout",
                    number_format(pool->arena, pool->limit_seconds));
    pool->timed_out = awaited->running;
    pool_stop(pool);
}

void pool_advance(Pool *pool, Worker *awaited, const char *status) {
    assert(awaited->running && !pool->timed_out);
    progress_report(&pool->progress, pool->arena, status);
    if (pool->seconds_left <= 0) {
        time_out(pool, awaited);
        return;
    }
    Child *busy[WORKER_COUNT];
    size_t count = 0;
    for (size_t i = 0; i < WORKER_COUNT; i++)
        if (pool->workers[i].running)
            busy[count++] = pool->workers[i].child;
    double before = os_seconds();
    children_exchange(busy, count, TICK_MILLISECONDS);
    pool->seconds_left -= os_seconds() - before;
}

void pool_run_alone(const Pool *pool, Evaluation *evaluation, const char *status) {
    Pool own;
    pool_init(&own, pool->arena, pool->launch, pool->progress, pool->limit_seconds);
    Worker *worker = &own.workers[WORKER_MAIN];
    const Value *reply;
    worker_begin(worker, evaluation, NULL);
    while (worker->running && !worker_collect(worker, &reply))
        pool_advance(&own, worker, status);
    pool_stop(&own);
}
