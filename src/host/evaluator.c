// A job goes through these states:
//
//   recalled  find_job has looked in the cache. Either `reason` says why the job must run, or
//             `check` is still checking the entry's files, and may yet give a reason.
//   started   A worker has begun it, because it is expected or because it was asked for.
//   settled   It has been asked for. Its answer is final, and has its place in `history`.
//
// An answer from the cache or the prefetching worker was worked out after other jobs than those in
// this run's history. Settling compares the two, and runs the job again if that could matter.
#include "host/evaluator.h"

#include "base/hash.h"
#include "base/path.h"
#include "base/utf8.h"
#include "cache/cache.h"
#include "platform/threads.h"

#include <assert.h>
#include <inttypes.h>

typedef struct {
    Evaluation *answer; // it may be cached or prefetched, and is final once `settled`
    const char *reason; // why `answer` cannot be used; NULL if its facts hold
    FileCheck *check;   // of the cached answer's files, until it is finished
    bool started, settled;
} Job;

struct Evaluator {
    Arena *arena;
    Finder *finder;
    EvaluatorSettings settings;
    // These three are set up for the first job, which may never come.
    Launch *launch;
    Workers workers;
    Cache cache;
    const char *eslint;   // see evaluator_use_eslint
    Map jobs;             // by kind, subject and detail
    Evaluations history;  // the settled answers that can influence others, in the order of asking
    uint64_t flat_order;  // a hash of the flat configs that have been asked for
    LIST(Job *) expected; // for the prefetching worker
    LIST(Job *) trusted;  // settled before their files had been checked
    Job *expected_core; // nothing influences core rules, so the main worker may run them when idle
    Evaluation *replayed; // the settled answer that is being run again, for its effects
};

Evaluator *evaluator_new(Arena *arena, Finder *finder, const EvaluatorSettings *settings) {
    Evaluator *evaluator = NEW(arena, Evaluator);
    *evaluator = (Evaluator){.arena = arena, .finder = finder, .settings = *settings};
    return evaluator;
}

void evaluator_use_eslint(Evaluator *evaluator, const char *eslint) {
    evaluator->eslint = eslint;
}

void evaluator_replace_eslint(Evaluator *evaluator, const char *directory) {
    assert(!evaluator->launch);
    evaluator->settings.eslint.directory = directory;
    evaluator->settings.eslint.replaces = true;
    evaluator->settings.no_cache = true;
}

const char *evaluator_replaced_eslint(const Evaluator *evaluator) {
    const EslintCommand *command = &evaluator->settings.eslint;
    return command->replaces ? command->directory : NULL;
}

static void prepare(Evaluator *evaluator) {
    const EvaluatorSettings *settings = &evaluator->settings;
    if (evaluator->launch)
        return;
    evaluator->launch = launch_find(evaluator->finder->fs, settings->cwd, settings->eslint);
    workers_init(&evaluator->workers, evaluator->arena, evaluator->launch, settings->progress,
                 settings->timeout_seconds);
    cache_open(&evaluator->cache,
               (FactContext){evaluator->arena, evaluator->finder, settings->cwd, evaluator->launch},
               !settings->no_cache);
}

// This comes before Node is started, and not earlier, since a warm run has no use for the
// directory.
static void prepare_to_run(Evaluator *evaluator) {
    prepare(evaluator);
    evaluator->launch->code_cache = cache_code_directory(&evaluator->cache);
}

static void log_line(const Evaluator *evaluator, const char *verb, const Evaluation *about,
                     const char *why) {
    const Progress *progress = &evaluator->settings.progress;
    if (!progress->log)
        return;
    Arena *arena = evaluator->arena;
    const char *line =
        str_concat(arena, verb, " ", evaluation_label(arena, about, evaluator->settings.cwd));
    if (why)
        line = str_concat(arena, line, ": ", why);
    progress->log(progress->log_data, utf8_printable(evaluator->arena, line));
}

static Job *find_job(Evaluator *evaluator, JobKind kind, const char *subject, const char *detail) {
    const char *key =
        str_format(evaluator->arena, "%d %zu %s%s", kind, strlen(subject), subject, detail);
    Job *job = map_get(&evaluator->jobs, key);
    if (job)
        return job;
    prepare(evaluator);
    job = NEW(evaluator->arena, Job);
    map_put(evaluator->arena, &evaluator->jobs, key, job);
    // `check` reads a nested config after others, and --print-config reads it alone. Each order has
    // an entry of its own, or the two commands would keep replacing each other's.
    if (job_is_flat(kind))
        key = str_format(evaluator->arena, "%" PRIx64 " %s", evaluator->flat_order, key);
    if (kind == JOB_FLAT_CONFIG)
        evaluator->flat_order = hash_text(subject, evaluator->flat_order);
    job->answer = evaluation_blank(evaluator->arena,
                                   &(Evaluation){.kind = kind,
                                                 .subject = str_copy(evaluator->arena, subject),
                                                 .detail = str_copy(evaluator->arena, detail),
                                                 .key = key});
    job->reason = cache_recall(&evaluator->cache, job->answer, &job->check);
    return job;
}

static bool needs_running(Evaluator *evaluator, Job *job) {
    if (job->check)
        job->reason = cache_confirm(&evaluator->cache, job->check);
    job->check = NULL;
    return job->reason != NULL;
}

void evaluator_confirm(Evaluator *evaluator) {
    // This starts from the last, since the other thread is working from the first.
    for (; evaluator->trusted.count; evaluator->trusted.count--)
        if (needs_running(evaluator, LAST(evaluator->trusted)))
            arena_abort(evaluator->arena, ABORT_START_OVER);
    evaluator->settings.on_trust = false;
}

static void begin_job(Evaluator *evaluator, Worker *worker, Job *job) {
    assert(!evaluator->trusted.count); // no JavaScript runs on the strength of an unchecked answer
    prepare_to_run(evaluator);
    log_line(evaluator, "evaluating", job->answer, job->reason);
    job->answer = evaluation_blank(evaluator->arena, job->answer);
    job->reason = NULL;
    job->started = true;
    worker_begin(worker, job->answer, evaluator->eslint);
}

// Gives idle workers what is expected, unless earlier code is already known to bear on it.
static void start_expected(Evaluator *evaluator) {
    Worker *prefetcher = &evaluator->workers.by_role[WORKER_PREFETCH],
           *main = &evaluator->workers.by_role[WORKER_MAIN];
    if (evaluator->expected.count && !prefetcher->child->process && os_core_count() < 2)
        evaluator->expected.count = 0;
    while (!prefetcher->running && evaluator->expected.count) {
        Job *job = evaluator->expected.items[0];
        evaluator->expected.items++;
        evaluator->expected.count--;
        evaluator->expected.capacity--;
        if (!job->settled && needs_running(evaluator, job) &&
            !evaluation_influence(evaluator->history, job->answer))
            begin_job(evaluator, prefetcher, job);
    }
    Job *core = evaluator->expected_core;
    if (!main->running && core && !core->settled && needs_running(evaluator, core))
        begin_job(evaluator, main, core);
}

static void store_answer(Evaluator *evaluator, const Worker *worker, Evaluation *evaluation,
                         const Value *reply) {
    for (size_t i = 0; i < worker->history.count && !evaluation->untracked; i++)
        if (worker->history.items[i]->untracked &&
            evaluation_influences(worker->history.items[i], evaluation))
            evaluation->untracked = "code that may have set it up is not cached";
    const char *refusal = cache_keep(&evaluator->cache, evaluation, reply);
    if (refusal)
        log_line(evaluator, "not caching", evaluation, refusal);
}

// If the worker has finished its job, stores the answer and notes that this process has run it.
static void collect(Evaluator *evaluator, Worker *worker) {
    Evaluation *evaluation = worker->running;
    const Value *reply;
    if (!worker_collect(worker, &reply))
        return;
    if (worker == &evaluator->workers.by_role[WORKER_PREFETCH])
        start_expected(evaluator); // so that it works while this answer is stored
    if (evaluator->replayed && evaluator->replayed->key == evaluation->key)
        evaluation = evaluator->replayed;
    else
        store_answer(evaluator, worker, evaluation, reply);
    if (worker->child->process)
        evaluations_remember(evaluator->arena, &worker->history, evaluation);
}

// Returns when the worker has finished its present job, or time has run out.
static void await(Evaluator *evaluator, Worker *worker) {
    const Evaluation *awaited = worker->running;
    if (!awaited)
        return;
    const char *status =
        str_concat(evaluator->arena, "Loading ",
                   evaluation_label(evaluator->arena, awaited, evaluator->settings.cwd), "");
    while (worker->running == awaited) {
        start_expected(evaluator);
        workers_advance(&evaluator->workers, worker, status);
        for (size_t i = 0; i < WORKER_COUNT; i++)
            collect(evaluator, &evaluator->workers.by_role[i]);
    }
}

// Runs those of the first `count` settled jobs that could have set `later` up, and that its worker
// has not run. With `every_config`, it runs each config of that format regardless.
static void replay(Evaluator *evaluator, const Evaluation *later, size_t count, bool every_config) {
    Worker *worker = workers_for_job(&evaluator->workers, later->kind);
    JobKind config = job_is_flat(later->kind) ? JOB_FLAT_CONFIG : JOB_CONFIG;
    for (size_t i = 0; i < count && !evaluator->workers.timed_out; i++) {
        Evaluation *earlier = evaluator->history.items[i];
        bool needed =
            (every_config && earlier->kind == config) || evaluation_influences(earlier, later);
        if (!needed || worker_has_run(worker, earlier))
            continue;
        replay(evaluator, earlier, i, false);
        await(evaluator, worker);
        if (evaluator->workers.timed_out)
            return;
        log_line(evaluator, "evaluating", earlier,
                 "code that is not cached may depend on what it does");
        prepare_to_run(evaluator);
        evaluator->replayed = earlier;
        worker_begin(worker, evaluation_blank(evaluator->arena, earlier), evaluator->eslint);
        await(evaluator, worker);
        evaluator->replayed = NULL;
    }
}

static bool is_in_order(const Evaluator *evaluator, const Evaluation *answer) {
    return answer->influence == evaluation_influence(evaluator->history, answer);
}

// Runs the job after those that could set it up. Returns false if time ran out before it began.
static bool attempt(Evaluator *evaluator, Job *job, bool after_every_config) {
    Worker *worker = workers_for_job(&evaluator->workers, job->answer->kind);
    await(evaluator, worker);
    replay(evaluator, job->answer, evaluator->history.count, after_every_config);
    await(evaluator, worker);
    if (evaluator->workers.timed_out)
        return false;
    begin_job(evaluator, worker, job);
    await(evaluator, worker);
    return true;
}

static void run(Evaluator *evaluator, Job *job) {
    bool has_run = attempt(evaluator, job, false);
    // Only now is it known which modules the job shares with jobs that this process skipped.
    if (has_run && job->answer->traits && !is_in_order(evaluator, job->answer)) {
        job->reason = "it shares modules with code that came from the cache";
        worker_stop(workers_for_job(&evaluator->workers, job->answer->kind));
        has_run = attempt(evaluator, job, true);
    }
    if (!has_run) {
        job->answer = evaluation_blank(evaluator->arena, job->answer);
        job->answer->failure = evaluator->workers.timed_out->failure;
        job->answer->subject = evaluator->workers.timed_out->subject;
    }
}

// The kind of failure that every job has, or NULL if Node can be started.
static const char *why_node_cannot_run(const Evaluator *evaluator) {
    if (evaluator->settings.no_exec)
        return "no-exec";
    if (evaluator->launch->program)
        return NULL;
    if (evaluator->launch->met_bun)
        return "bun";
    return "no-node";
}

// Why an answer that is there already, from the cache or from ahead of time, will not do; or NULL.
static const char *reason_to_run_again(const Evaluator *evaluator, const Evaluation *answer) {
    if (answer == evaluator->workers.timed_out)
        return NULL;
    if (answer->failure &&
        (answer->kind != JOB_CORE_RULES || evaluation_failed_by(answer, "skipped")))
        return "it failed without the configs that come before it";
    if (!is_in_order(evaluator, answer))
        return "code that runs before it, and may set it up, changed";
    return NULL;
}

static void settle(Evaluator *evaluator, Job *job) {
    evaluator_confirm(evaluator);
    for (size_t i = 0; i < WORKER_COUNT; i++)
        if (evaluator->workers.by_role[i].running == job->answer)
            await(evaluator, &evaluator->workers.by_role[i]);
    if (!needs_running(evaluator, job))
        job->reason = reason_to_run_again(evaluator, job->answer);
    if (job->reason && why_node_cannot_run(evaluator)) {
        job->answer = evaluation_blank(evaluator->arena, job->answer);
        evaluation_fail(evaluator->arena, job->answer, why_node_cannot_run(evaluator), "");
    } else if (job->reason) {
        run(evaluator, job);
    } else if (!job->started) {
        log_line(evaluator, "cached", job->answer, NULL);
    }
}

static const Evaluation *lint(Evaluator *evaluator, const char *directory, const char *detail) {
    evaluator_confirm(evaluator);
    prepare_to_run(evaluator);
    Evaluation *answer = evaluation_blank(
        evaluator->arena, &(Evaluation){.kind = JOB_LINT, .subject = directory, .detail = detail});
    if (why_node_cannot_run(evaluator))
        evaluation_fail(evaluator->arena, answer, why_node_cannot_run(evaluator), "");
    else
        workers_run_alone(&evaluator->workers, answer, "Linting with ESLint");
    return answer;
}

Workers *evaluator_own_workers(Evaluator *evaluator) {
    evaluator_confirm(evaluator);
    prepare_to_run(evaluator);
    if (why_node_cannot_run(evaluator))
        return NULL;
    const Workers *shared = &evaluator->workers;
    Workers *own = NEW(evaluator->arena, Workers);
    workers_init(own, evaluator->arena, evaluator->launch, shared->progress, shared->limit_seconds);
    own->seconds_left = shared->seconds_left;
    return own;
}

const Evaluation *evaluator_ask(Evaluator *evaluator, JobKind kind, const char *subject,
                                const char *detail) {
    if (kind == JOB_LINT)
        return lint(evaluator, subject, detail);
    Job *job = find_job(evaluator, kind, subject, detail);
    if (job->settled)
        return job->answer;
    job->settled = true;
    if (evaluator->settings.on_trust && job->check && is_in_order(evaluator, job->answer))
        PUSH(evaluator->arena, evaluator->trusted, job);
    else
        settle(evaluator, job);
    assert(job->answer->value || job->answer->failure);
    if (job->answer->traits)
        evaluations_remember(evaluator->arena, &evaluator->history, job->answer);
    return job->answer;
}

bool evaluator_has_answer(Evaluator *evaluator, JobKind kind, const char *subject,
                          const char *detail) {
    Job *job = find_job(evaluator, kind, subject, detail);
    return job->settled || (!needs_running(evaluator, job) && is_in_order(evaluator, job->answer));
}

void evaluator_expect(Evaluator *evaluator, JobKind kind, const char *subject) {
    assert(!job_is_flat(kind) && kind != JOB_LINT);
    if (evaluator->settings.no_exec)
        return;
    Job *job = find_job(evaluator, kind, subject, "");
    if (job->started || job->settled || why_node_cannot_run(evaluator))
        return;
    if (kind == JOB_CORE_RULES)
        evaluator->expected_core = job;
    else
        PUSH(evaluator->arena, evaluator->expected, job);
}

bool evaluator_can_cache_questions(const Evaluator *evaluator) {
    if (!evaluator->launch || !evaluator->cache.enabled || evaluator->workers.timed_out)
        return false;
    Evaluations history = evaluator->workers.by_role[WORKER_FLAT].history;
    for (size_t i = 0; i < history.count; i++)
        if (history.items[i]->kind == JOB_FLAT_CONFIG && !history.items[i]->untracked)
            return true;
    return false;
}

Evaluations evaluator_evaluations(const Evaluator *evaluator) {
    Evaluations all = {0};
    for (size_t i = 0; i < evaluator->jobs.count; i++) {
        const Job *job = evaluator->jobs.items[i].value;
        if (job->settled)
            PUSH(evaluator->arena, all, job->answer);
    }
    return all;
}

void evaluator_finish(Evaluator *evaluator) {
    evaluator_confirm(evaluator);
    if (evaluator->launch) {
        workers_stop(&evaluator->workers);
        cache_close(&evaluator->cache);
    }
}
