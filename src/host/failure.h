// Explains why a piece of JavaScript gave no answer.
#pragma once

#include "diag/diag.h"
#include "host/host.h"

// An error that is not reported yet. `failure` is an evaluation's, `subject` the file it ran, and
// `asked_at` the place that named that file.
Diagnostic *failure_explain(Host *host, const Value *failure, const char *subject, Site asked_at);
