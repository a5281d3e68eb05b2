// A Node process that is asked one job at a time, and what it has run so far.
#pragma once

#include "script/child.h"
#include "script/evaluation.h"

typedef struct {
    Arena *arena;
    Child *child;
    Evaluations history; // what has run in this process
    Evaluation *running; // NULL when it is idle
} Worker;

// Starts Node if need be, and sends the job. If Node cannot start, the job fails and it stays idle.
// `plug_and_play` is a .pnp.cjs or NULL; `eslint` is the project's ESLint or NULL.
void worker_begin(Worker *worker, Evaluation *evaluation, const char *node,
                  const char *plug_and_play, const char *eslint);
// When the running job is over, fills in its evaluation, sets `reply` and returns true.
bool worker_collect(Worker *worker, const Value **reply);
// Ends the process, and forgets what it ran.
void worker_stop(Worker *worker);
