// A job goes through these states:
//
//   recalled  find_job has looked in the cache. Either `reason` says why the job must run, or
//             `audit` is checking the entry's files, after which one of the two holds.
//   started   A worker has begun it, because it is expected or because it was asked for.
//   settled   It has been asked for. Its answer is final, and has its place in `history`.
//
// An answer from the cache or from the helper was worked out after other jobs than the ones in this
// run's history. Settling compares the two, and runs the job again if they could differ for it.
#include "host/evaluator.h"

#include "base/hash.h"
#include "base/path.h"
#include "base/utf8.h"
#include "cache/cache.h"
#include "node/workers.h"
#include "platform/threads.h"

#include <assert.h>
#include <inttypes.h>

typedef struct {
    Evaluation *answer; // from the cache or the helper until `settled`, when it is final
    const char *reason; // why `answer` cannot be used; NULL if its facts hold
    Audit *audit;       // of the cached answer's files, until it is finished
    bool started, settled;
} Job;

struct Evaluator {
    Arena *arena;
    Finder *finder;
    EvaluatorSettings settings;
    const Launch
        *launch; // this, the pool and the cache wait for the first job, which may never come
    Pool pool;
    Cache cache;
    const char *eslint;   // see evaluator_use_eslint
    Map jobs;             // by kind, subject and detail
    Evaluations history;  // the settled answers that can influence others, in the order of asking
    uint64_t flat_order;  // a hash of the flat configs that have been asked for
    LIST(Job *) expected; // for the helper
    LIST(Job *) trusted;  // settled before their audits finished
    Job *expected_core; // nothing influences core rules, so the main worker may run them when idle
    Evaluation *replayed; // the settled answer that is being run again, for its effects
};

Evaluator *evaluator_new(Arena *arena, Finder *finder, const EvaluatorSettings *settings) {
    Evaluator *e = NEW(arena, Evaluator);
    *e = (Evaluator){.arena = arena, .finder = finder, .settings = *settings};
    return e;
}

void evaluator_use_eslint(Evaluator *evaluator, const char *eslint) {
    evaluator->eslint = eslint;
}

static void prepare(Evaluator *e) {
    const EvaluatorSettings *settings = &e->settings;
    if (e->launch)
        return;
    e->launch = launch_find(e->finder->fs, settings->cwd, settings->eslint);
    pool_init(&e->pool, e->arena, e->launch, settings->progress, settings->timeout_seconds);
    cache_open(&e->cache, (Surroundings){e->arena, e->finder, settings->cwd, e->launch},
               !settings->no_cache);
}

static void log_line(const Evaluator *e, const char *verb, const Evaluation *about,
                     const char *why) {
    const Progress *progress = &e->settings.progress;
    if (!progress->log)
        return;
    const char *line =
        str_format(e->arena, "%s %s%s%s", verb, evaluation_label(e->arena, about, e->settings.cwd),
                   why ? ": " : "", why ? why : "");
    progress->log(progress->log_data, utf8_printable(e->arena, line));
}

static Job *find_job(Evaluator *e, JobKind kind, const char *subject, const char *detail) {
    const char *key = str_format(e->arena, "%d %zu %s%s", kind, strlen(subject), subject, detail);
    Job *job = map_get(&e->jobs, key);
    if (job)
        return job;
    prepare(e);
    job = NEW(e->arena, Job);
    map_put(e->arena, &e->jobs, key, job);
    // `check` reads a nested config after others, and --print-config reads it alone. Each order has
    // an entry of its own, or the two commands would keep replacing each other's.
    if (job_is_flat(kind))
        key = str_format(e->arena, "%" PRIx64 " %s", e->flat_order, key);
    if (kind == JOB_FLAT_CONFIG)
        e->flat_order = hash_text(subject, e->flat_order);
    job->answer = evaluation_blank(e->arena, &(Evaluation){.kind = kind,
                                                           .subject = str_copy(e->arena, subject),
                                                           .detail = str_copy(e->arena, detail),
                                                           .key = key});
    job->reason = cache_recall(&e->cache, job->answer, &job->audit);
    return job;
}

static bool needs_running(Evaluator *e, Job *job) {
    if (job->audit)
        job->reason = cache_confirm(&e->cache, job->audit);
    job->audit = NULL;
    return job->reason != NULL;
}

void evaluator_confirm(Evaluator *e) {
    // From the last, since the other thread is working from the first.
    for (; e->trusted.count; e->trusted.count--)
        if (needs_running(e, LAST(e->trusted)))
            arena_abort(e->arena, ABORT_START_OVER);
    e->settings.on_trust = false;
}

static void begin_job(Evaluator *e, Worker *worker, Job *job) {
    assert(!e->trusted.count); // no JavaScript runs on the strength of an unchecked answer
    log_line(e, "evaluating", job->answer, job->reason);
    job->answer = evaluation_blank(e->arena, job->answer);
    job->reason = NULL;
    job->started = true;
    worker_begin(worker, job->answer, e->eslint);
}

// Gives idle workers what is expected, unless earlier code is already known to bear on it.
static void start_expected(Evaluator *e) {
    Worker *helper = &e->pool.workers[WORKER_HELPER], *main = &e->pool.workers[WORKER_MAIN];
    if (e->expected.count && !helper->child->process && os_core_count() < 2)
        e->expected.count = 0;
    while (!helper->running && e->expected.count) {
        Job *job = e->expected.items[0];
        e->expected.items++, e->expected.count--, e->expected.capacity--;
        if (!job->settled && needs_running(e, job) &&
            !evaluation_influence(e->history, job->answer))
            begin_job(e, helper, job);
    }
    Job *core = e->expected_core;
    if (!main->running && core && !core->settled && needs_running(e, core))
        begin_job(e, main, core);
}

static void keep(Evaluator *e, const Worker *worker, Evaluation *evaluation, const Value *reply) {
    for (size_t i = 0; i < worker->history.count && !evaluation->untracked; i++)
        if (worker->history.items[i]->untracked &&
            evaluation_influences(worker->history.items[i], evaluation))
            evaluation->untracked = "code that may have set it up is not cached";
    const char *refusal = cache_keep(&e->cache, evaluation, reply);
    if (refusal)
        log_line(e, "not caching", evaluation, refusal);
}

// If the worker has finished its job, stores the answer and notes that this process has run it.
static void collect(Evaluator *e, Worker *worker) {
    Evaluation *evaluation = worker->running;
    const Value *reply;
    if (!worker_collect(worker, &reply))
        return;
    if (worker == &e->pool.workers[WORKER_HELPER])
        start_expected(e); // so that it works while this answer is stored
    if (e->replayed && e->replayed->key == evaluation->key)
        evaluation = e->replayed;
    else
        keep(e, worker, evaluation, reply);
    if (worker->child->process)
        evaluations_remember(e->arena, &worker->history, evaluation);
}

// Returns when the worker has finished its present job, or time has run out.
static void await(Evaluator *e, Worker *worker) {
    const Evaluation *awaited = worker->running;
    if (!awaited)
        return;
    const char *status =
        str_concat(e->arena, "Loading ", evaluation_label(e->arena, awaited, e->settings.cwd), "");
    while (worker->running == awaited) {
        start_expected(e);
        pool_advance(&e->pool, worker, status);
        for (size_t i = 0; i < WORKER_COUNT; i++)
            collect(e, &e->pool.workers[i]);
    }
}

// Runs those of the first `count` settled jobs that could have set `later` up, and that its worker
// has not run. With `every_config`, it runs each config of that format regardless.
static void replay(Evaluator *e, const Evaluation *later, size_t count, bool every_config) {
    Worker *worker = pool_worker_for(&e->pool, later->kind);
    JobKind config = job_is_flat(later->kind) ? JOB_FLAT_CONFIG : JOB_CONFIG;
    for (size_t i = 0; i < count && !e->pool.timed_out; i++) {
        Evaluation *earlier = e->history.items[i];
        bool needed =
            (every_config && earlier->kind == config) || evaluation_influences(earlier, later);
        if (!needed || worker_has_run(worker, earlier))
            continue;
        replay(e, earlier, i, false);
        await(e, worker);
        if (e->pool.timed_out)
            return;
        log_line(e, "evaluating", earlier, "code that is not cached may depend on what it does");
        e->replayed = earlier;
        worker_begin(worker, evaluation_blank(e->arena, earlier), e->eslint);
        await(e, worker);
        e->replayed = NULL;
    }
}

static bool is_in_order(const Evaluator *e, const Evaluation *answer) {
    return answer->influence == evaluation_influence(e->history, answer);
}

// False if time has run out, and the job has not begun.
static bool attempt(Evaluator *e, Job *job, bool after_every_config) {
    Worker *worker = pool_worker_for(&e->pool, job->answer->kind);
    await(e, worker);
    replay(e, job->answer, e->history.count, after_every_config);
    await(e, worker);
    if (e->pool.timed_out)
        return false;
    begin_job(e, worker, job);
    await(e, worker);
    return true;
}

static void run(Evaluator *e, Job *job) {
    bool has_run = attempt(e, job, false);
    // Only now is it known which modules the job shares with jobs that this process skipped.
    if (has_run && job->answer->traits && !is_in_order(e, job->answer)) {
        job->reason = "it shares modules with code that came from the cache";
        worker_stop(pool_worker_for(&e->pool, job->answer->kind));
        has_run = attempt(e, job, true);
    }
    if (!has_run) {
        job->answer = evaluation_blank(e->arena, job->answer);
        job->answer->failure = e->pool.timed_out->failure;
        job->answer->subject = e->pool.timed_out->subject;
    }
}

// The kind of failure that every job has, or NULL if Node can be started.
static const char *obstacle(const Evaluator *e) {
    if (e->settings.no_exec)
        return "no-exec";
    return e->launch->program ? NULL : e->launch->met_bun ? "bun" : "no-node";
}

// Why an answer that is there already, from the cache or from ahead of time, will not do; or NULL.
static const char *objection(const Evaluator *e, const Evaluation *answer) {
    if (answer == e->pool.timed_out)
        return NULL;
    if (answer->failure &&
        (answer->kind != JOB_CORE_RULES || evaluation_failed_by(answer, "skipped")))
        return "it failed without the configs that come before it";
    return is_in_order(e, answer) ? NULL : "code that runs before it, and may set it up, changed";
}

static void settle(Evaluator *e, Job *job) {
    evaluator_confirm(e);
    for (size_t i = 0; i < WORKER_COUNT; i++)
        if (e->pool.workers[i].running == job->answer)
            await(e, &e->pool.workers[i]);
    if (!needs_running(e, job))
        job->reason = objection(e, job->answer);
    if (job->reason && obstacle(e)) {
        job->answer = evaluation_blank(e->arena, job->answer);
        evaluation_fail(e->arena, job->answer, obstacle(e), "");
    } else if (job->reason) {
        run(e, job);
    } else if (!job->started) {
        log_line(e, "cached", job->answer, NULL);
    }
}

static const Evaluation *lint(Evaluator *e, const char *directory, const char *detail) {
    evaluator_confirm(e);
    prepare(e);
    Evaluation *answer = evaluation_blank(
        e->arena, &(Evaluation){.kind = JOB_LINT, .subject = directory, .detail = detail});
    if (obstacle(e))
        evaluation_fail(e->arena, answer, obstacle(e), "");
    else
        pool_run_alone(&e->pool, answer, "Linting with ESLint");
    return answer;
}

const Evaluation *evaluator_ask(Evaluator *e, JobKind kind, const char *subject,
                                const char *detail) {
    if (kind == JOB_LINT)
        return lint(e, subject, detail);
    Job *job = find_job(e, kind, subject, detail);
    if (job->settled)
        return job->answer;
    job->settled = true;
    if (e->settings.on_trust && job->audit && is_in_order(e, job->answer))
        PUSH(e->arena, e->trusted, job);
    else
        settle(e, job);
    assert(job->answer->value || job->answer->failure);
    if (job->answer->traits)
        evaluations_remember(e->arena, &e->history, job->answer);
    return job->answer;
}

void evaluator_expect(Evaluator *e, JobKind kind, const char *subject) {
    assert(!job_is_flat(kind) && kind != JOB_LINT);
    if (e->settings.no_exec)
        return;
    Job *job = find_job(e, kind, subject, "");
    if (job->started || job->settled || obstacle(e))
        return;
    if (kind == JOB_CORE_RULES)
        e->expected_core = job;
    else
        PUSH(e->arena, e->expected, job);
}

Evaluations evaluator_evaluations(const Evaluator *e) {
    Evaluations all = {0};
    for (size_t i = 0; i < e->jobs.count; i++) {
        const Job *job = e->jobs.items[i].value;
        if (job->settled)
            PUSH(e->arena, all, job->answer);
    }
    return all;
}

void evaluator_finish(Evaluator *e) {
    evaluator_confirm(e);
    if (e->launch) {
        pool_stop(&e->pool);
        cache_close(&e->cache);
    }
}
