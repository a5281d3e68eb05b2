#include "node/workers.h"

#include "platform/clock.h"
#include "syntax/number.h"

#include <assert.h>

enum { TICK_MILLISECONDS = 50 };

void workers_init(Workers *workers, Arena *arena, const Launch *launch, Progress progress,
                  double limit_seconds) {
    *workers = (Workers){.arena = arena,
                         .launch = launch,
                         .progress = progress,
                         .limit_seconds = limit_seconds,
                         .seconds_left = limit_seconds};
    for (size_t i = 0; i < WORKER_COUNT; i++)
        workers->by_role[i] = (Worker){.arena = arena, .launch = launch, .child = child_new(arena)};
}

Worker *workers_for_job(Workers *workers, JobKind kind) {
    if (job_is_flat(kind))
        return &workers->by_role[WORKER_FLAT];
    return &workers->by_role[WORKER_MAIN];
}

void workers_stop(Workers *workers) {
    for (size_t i = 0; i < WORKER_COUNT; i++)
        worker_stop(&workers->by_role[i]);
}

static void time_out(Workers *workers, Worker *awaited) {
    for (size_t i = 0; i < WORKER_COUNT; i++)
        if (workers->by_role[i].running)
            evaluation_fail(workers->arena, workers->by_role[i].running, "skipped", "");
    evaluation_fail(workers->arena, awaited->running, "timeout",
                    number_format(workers->arena, workers->limit_seconds));
    workers->timed_out = awaited->running;
    workers_stop(workers);
}

void workers_advance(Workers *workers, Worker *awaited, const char *status) {
    assert(awaited->running && !workers->timed_out);
    progress_report(&workers->progress, workers->arena, status);
    if (workers->seconds_left <= 0) {
        time_out(workers, awaited);
        return;
    }
    Child *busy[WORKER_COUNT];
    size_t count = 0;
    for (size_t i = 0; i < WORKER_COUNT; i++)
        if (workers->by_role[i].running)
            busy[count++] = workers->by_role[i].child;
    double before = os_seconds();
    children_exchange(busy, count, TICK_MILLISECONDS);
    workers->seconds_left -= os_seconds() - before;
}

void workers_run(Workers *workers, Evaluation *evaluation, const char *status) {
    Worker *worker = &workers->by_role[WORKER_MAIN];
    const Value *reply;
    worker_begin(worker, evaluation, NULL);
    while (worker->running && !worker_collect(worker, &reply))
        workers_advance(workers, worker, status);
}

void workers_run_alone(const Workers *workers, Evaluation *evaluation, const char *status) {
    Workers own;
    workers_init(&own, workers->arena, workers->launch, workers->progress, workers->limit_seconds);
    workers_run(&own, evaluation, status);
    workers_stop(&own);
}
