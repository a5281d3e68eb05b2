// Decides what the cache may give and take: the step between the evaluator and the files.
#pragma once

#include "script/audit.h"
#include "script/cache.h"
#include "script/evaluator.h"
#include "script/facts.h"

typedef struct {
    World world;
    Cache cache;
    Auditor *auditor;
    bool enabled;
    const char *node;  // as PATH finds it; NULL if it does not
    Strings also_read; // files that every evaluation depends on
} Memory;

void memory_open(Memory *memory, Arena *arena, Finder *finder, const EvaluatorSettings *settings);
void memory_close(Memory *memory);
// Fills in the evaluation from its entry, if there is one. Returns a reason to evaluate, or else
// NULL and an audit of the files it saw, which memory_confirm must finish.
const char *memory_recall(Memory *memory, Evaluation *evaluation, Audit **audit);
// NULL when those files are unchanged, and otherwise the reason to evaluate.
const char *memory_confirm(Memory *memory, Audit *audit);
// Sets the identity of a new evaluation, and stores it. Returns NULL, or the reason it was not.
const char *memory_keep(Memory *memory, Evaluation *evaluation, const Value *reply);
