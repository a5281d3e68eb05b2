// Answers questions about JavaScript: from the cache when that is sound, else from Node.
//
// The answers are those of one process that runs each job in the order it is first asked for, as
// ESLint does. A cached answer, or one that a second process worked out ahead of time, is used only
// if the same earlier jobs influenced it (see evaluation_influences).
#pragma once

#include "base/progress.h"
#include "node/workers.h"
#include "packages/lookup.h"

typedef struct {
    bool no_cache, no_exec;
    double timeout_seconds; // for all jobs together
    EslintCommand eslint;
    const char *cwd;
    Progress progress;
    // Use cached answers while their files are still being checked. If one proves stale, the arena
    // aborts with ABORT_START_OVER, before any JavaScript has run.
    bool on_trust;
} EvaluatorSettings;

typedef struct Evaluator Evaluator;

Evaluator *evaluator_new(Arena *arena, Finder *finder, const EvaluatorSettings *settings);
// `eslint` is the entry file of the project's ESLint, which is loaded only for code that throws
// without it. It may be NULL.
void evaluator_use_eslint(Evaluator *evaluator, const char *eslint);
// Gives the ESLint in this directory to all code that asks for `eslint`, and turns the cache off.
// It must come before the first job.
void evaluator_replace_eslint(Evaluator *evaluator, const char *directory);
// That directory, or NULL.
const char *evaluator_replaced_eslint(const Evaluator *evaluator);
// Workers that the caller runs and stops itself, with the time that is left. NULL if JavaScript may
// not or cannot be run.
Workers *evaluator_own_workers(Evaluator *evaluator);
const Evaluation *evaluator_ask(Evaluator *evaluator, JobKind kind, const char *subject,
                                const char *detail);
// Whether evaluator_ask could answer without Node.
bool evaluator_has_answer(Evaluator *evaluator, JobKind kind, const char *subject,
                          const char *detail);
// Says that a job will be asked for, so that an idle core can start on it.
void evaluator_expect(Evaluator *evaluator, JobKind kind, const char *subject);
// Whether a flat config has just been run and cached, so that more can be asked of it cheaply.
bool evaluator_can_cache_questions(const Evaluator *evaluator);
// Every answer that evaluator_ask has given, but for linting. It may follow evaluator_finish.
Evaluations evaluator_evaluations(const Evaluator *evaluator);
// Finishes checking the answers that were taken on trust, before something is done that cannot be
// taken back.
void evaluator_confirm(Evaluator *evaluator);
// Confirms, then ends the Node processes and trims the cache.
void evaluator_finish(Evaluator *evaluator);
