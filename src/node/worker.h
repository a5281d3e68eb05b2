// A Node process that is asked one job at a time, and what it has run so far.
#pragma once

#include "node/child.h"
#include "node/evaluation.h"
#include "node/launch.h"

typedef struct {
    Arena *arena;
    const Launch *launch;
    Child *child;
    Evaluations history; // what has run in this process
    Evaluation *running; // NULL when it is idle
} Worker;

// Starts Node if need be, and sends the job. If Node cannot start, the job fails and it stays idle.
// `eslint` is the entry file of the project's ESLint, or NULL.
void worker_begin(Worker *worker, Evaluation *evaluation, const char *eslint);
// When the running job is over, fills in its evaluation, sets `reply` and returns true.
bool worker_collect(Worker *worker, const Value **reply);
// Whether it is in the history of the present process.
bool worker_has_run(const Worker *worker, const Evaluation *evaluation);
// Ends the process, and forgets what it ran.
void worker_stop(Worker *worker);
