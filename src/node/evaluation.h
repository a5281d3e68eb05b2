// A job for Node with its answer, and the rules for when one job can change the answer of another.
#pragma once

#include "syntax/value.h"

typedef enum {
    JOB_CONFIG,
    JOB_PLUGIN,
    JOB_RULES_DIRECTORY,
    JOB_PARSER,
    JOB_CORE_RULES,
    JOB_LOOKUP,        // require.resolve, for Plug'n'Play
    JOB_HOOKED_LOOKUP, // the same, through the hooks that configs have added
    JOB_TEXT,          // a file inside one of Plug'n'Play's archives
    JOB_FLAT_CONFIG,   // the detail is whatever worker/flat/jobs.js wants to know
    JOB_FLAT_QUESTION, // more about a flat config that has been asked for; the detail may be long
    JOB_LINT,          // runs ESLint in the subject directory, in a new process; never cached
    JOB_TRIAL,         // one step of the trial of `doctor`; see evaluator_own_workers
} JobKind;

typedef struct {
    JobKind kind;
    const char *subject; // a file or directory
    const char *detail;  // what more the job needs, such as a lookup's request; or ""
    const char *key;     // names its entry in the cache

    Value *value;         // the answer of src/worker/jobs.js; NULL after a failure
    const Value *failure; // what worker/failure.js made of an error, for failure_explain
    const Value *traits;  // what the code did besides: see `traits` in worker/report.js
    const Value *modules; // for evaluation_modules

    const char *result; // value, traits and modules as they are cached
    size_t result_length;
    uint64_t *module_hashes; // sorted
    size_t module_count;
    uint64_t subject_hash;
    bool changes_process;  // it set a variable, a global or a hook that later code can see
    bool self_contained;   // it required nothing outside its own installed package
    uint64_t influence;    // the identities of the earlier evaluations that could change it, summed
    uint64_t identity;     // differs whenever anything that it saw differs
    const char *untracked; // why it cannot be cached, or NULL
} Evaluation;

typedef LIST(Evaluation *) Evaluations;

const char *job_name(JobKind kind);
// Flat configs have a process of their own, since ESLint never reads both formats in one.
bool job_is_flat(JobKind kind);
// The same job, with no answer yet.
Evaluation *evaluation_blank(Arena *arena, const Evaluation *job);
// "plugin node_modules/x/index.js", for people.
const char *evaluation_label(Arena *arena, const Evaluation *evaluation, const char *cwd);
// Fills in value, traits and modules from the bytes of a result. False if they are malformed.
bool evaluation_unpack(Arena *arena, Evaluation *evaluation, const char *result, size_t length);
// The files that it required.
Strings evaluation_modules(Arena *arena, const Evaluation *evaluation);
// Fills in the module hashes.
void evaluation_index_modules(Arena *arena, Evaluation *evaluation);
void evaluation_fail(Arena *arena, Evaluation *evaluation, const char *kind, const char *message);
bool evaluation_failed_by(const Evaluation *evaluation, const char *kind);
bool evaluation_required(const Evaluation *evaluation, const char *file);

// ESLint runs every config and plugin in one process, so one can set up another before that is
// read. This says whether `earlier` had the means to: it changed the process, or it is a config
// that shares a module with `later`, or it is a plugin that required the plugin `later`.
bool evaluation_influences(const Evaluation *earlier, const Evaluation *later);
// Adds an evaluation to a list of earlier ones, unless it can influence nothing. Most cannot.
void evaluations_remember(Arena *arena, Evaluations *earlier, Evaluation *evaluation);
// The value for `influence` when `later` runs after all of these.
uint64_t evaluation_influence(Evaluations earlier, const Evaluation *later);
