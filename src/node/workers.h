// The Node processes of a run, and the time that they share. Nothing here knows of the cache.
#pragma once

#include "base/progress.h"
#include "node/worker.h"

typedef enum {
    WORKER_MAIN,     // runs what an eslintrc asks for, in order
    WORKER_PREFETCH, // runs, on another core, what is expected to be asked for
    WORKER_FLAT,     // runs flat configs, in order
    WORKER_COUNT
} WorkerRole;

typedef struct {
    Arena *arena;
    const Launch *launch;
    Progress progress;
    Worker by_role[WORKER_COUNT];
    double limit_seconds, seconds_left;
    const Evaluation *timed_out; // once this is set, nothing more may begin
} Workers;

void workers_init(Workers *workers, Arena *arena, const Launch *launch, Progress progress,
                  double limit_seconds);
// The worker that gives the final answer to a job of this kind.
Worker *workers_for_job(Workers *workers, JobKind kind);
// Lets the busy workers go on for a moment. If time has run out, it fails their jobs instead,
// blames the job of `awaited`, and stops them all.
void workers_advance(Workers *workers, Worker *awaited, const char *status);
// Runs the job to its end in the main worker, which is started if need be, and is left running.
void workers_run(Workers *workers, Evaluation *evaluation, const char *status);
// Runs the job to its end in a new process, which has the whole time limit to itself.
void workers_run_alone(const Workers *workers, Evaluation *evaluation, const char *status);
void workers_stop(Workers *workers);
