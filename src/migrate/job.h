// Runs what a draft needs of Node: worker/lint/lint.js, and the resolver of flat configs.
#pragma once

#include "migrate/config/draft.h"

// Puts a request to worker/lint/lint.js, in a process of its own.
const Evaluation *job_run(const Migration *m, const Value *request);
// A session in which the draft is the named config. It has its own diagnostics, and shares the
// migration's host, so it needs no closing.
Session *job_open_draft(Migration *m, const Draft *draft);
