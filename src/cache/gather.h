// Turns what Node reported of an evaluation into facts.
#pragma once

#include "cache/facts.h"
#include "node/evaluation.h"

// Writes the facts to `out`, and sets the evaluation's identity. Sets `untracked` instead when they
// cannot be trusted. `reply` is the worker's, and `also_read` are files that every job depends on.
void facts_gather(const FactContext *context, Evaluation *evaluation, const Value *reply,
                  Strings also_read, Buffer *out);
