#include "script/evaluator.h"

#include "base/path.h"
#include "script/cache.h"
#include "script/worker.h"
#include "syntax/number.h"

#include <time.h>
#include <unistd.h>

enum { TICK_MILLISECONDS = 50 };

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
    Cache *cache; // opened by the first job
    const char *eslint;
    Map jobs;            // by key
    Evaluations history; // the settled answers, in the order they were asked for
    Worker main;         // runs what is asked for
    Worker helper;       // runs the plugins that are expected
    Worker flat;         // runs flat configs
    LIST(Job *) expected;
    LIST(Job *) trusted;  // settled before their audits finished
    Job *expected_core;   // nothing influences core rules, so `main` may run them while it waits
    Evaluation *replayed; // the settled answer that `main` is running again, for its effects
    double seconds_left;
    const Evaluation *timed_out;
};

Evaluator *evaluator_new(Arena *arena, Finder *finder, const EvaluatorSettings *settings) {
    Evaluator *e = NEW(arena, Evaluator);
    *e = (Evaluator){arena, finder, *settings, .seconds_left = settings->timeout_seconds};
    e->main = (Worker){.arena = arena, .child = child_new(arena)};
    e->helper = (Worker){.arena = arena, .child = child_new(arena)};
    e->flat = (Worker){.arena = arena, .child = child_new(arena)};
    return e;
}

void evaluator_use_eslint(Evaluator *evaluator, const char *eslint) {
    evaluator->eslint = eslint;
}

static const char *describe(const Evaluator *e, const Evaluation *evaluation) {
    bool is_lookup = evaluation->kind == JOB_LOOKUP || evaluation->kind == JOB_HOOKED_LOOKUP;
    return str_format(e->arena, "%s %s%s%s", job_name(evaluation->kind),
                      is_lookup ? evaluation->detail : "", is_lookup ? " from " : "",
                      path_display(e->arena, e->settings.cwd, evaluation->subject));
}

static void log_line(const Evaluator *e, const char *verb, const Evaluation *about,
                     const char *why) {
    const Progress *progress = &e->settings.progress;
    if (progress->log)
        progress->log(
            progress->log_data,
            utf8_printable(e->arena, str_format(e->arena, "%s %s%s%s", verb, describe(e, about),
                                                why ? ": " : "", why ? why : "")));
}

static Evaluation *blank_copy(Arena *arena, const Evaluation *of) {
    Evaluation *copy = NEW(arena, Evaluation);
    *copy = (Evaluation){of->kind, of->subject, of->detail, .key = of->key};
    evaluation_index_modules(arena, copy);
    return copy;
}

static Worker *worker_for(Evaluator *e, const Evaluation *evaluation) {
    return job_is_flat(evaluation->kind) ? &e->flat : &e->main;
}

static void open_cache(Evaluator *e) {
    if (!e->cache) {
        e->cache = NEW(e->arena, Cache);
        cache_open(e->cache, e->arena, e->finder, &e->settings);
    }
}

static Job *find_job(Evaluator *e, JobKind kind, const char *subject, const char *detail) {
    const char *key = str_format(e->arena, "%d %zu %s%s", kind, strlen(subject), subject, detail);
    Job *job = map_get(&e->jobs, key);
    if (job)
        return job;
    open_cache(e);
    job = NEW(e->arena, Job);
    map_put(e->arena, &e->jobs, key, job);
    job->answer = blank_copy(e->arena, &(Evaluation){kind, str_copy(e->arena, subject),
                                                     str_copy(e->arena, detail), .key = key});
    job->reason = cache_recall(e->cache, job->answer, &job->audit);
    return job;
}

static bool needs_running(Evaluator *e, Job *job) {
    if (job->audit)
        job->reason = cache_confirm(e->cache, job->audit);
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

static void begin(Evaluator *e, Worker *worker, Evaluation *evaluation) {
    bool is_code = evaluation->kind == JOB_CONFIG || evaluation->kind == JOB_PLUGIN ||
                   evaluation->kind == JOB_PARSER;
    worker_begin(worker, evaluation, e->cache->node, e->settings.plug_and_play,
                 is_code ? e->eslint : NULL);
}

static void begin_job(Evaluator *e, Worker *worker, Job *job) {
    log_line(e, "evaluating", job->answer, job->reason);
    job->answer = blank_copy(e->arena, job->answer);
    job->reason = NULL;
    job->started = true;
    begin(e, worker, job->answer);
}

static void start_expected(Evaluator *e) {
    if (e->expected.count && !e->helper.child->pid && sysconf(_SC_NPROCESSORS_ONLN) < 2)
        e->expected.count = 0;
    while (!e->helper.running && e->expected.count && !e->timed_out) {
        Job *job = e->expected.items[0];
        e->expected.items++, e->expected.count--, e->expected.capacity--;
        if (!job->settled && needs_running(e, job) &&
            !evaluation_influence(e->history, job->answer))
            begin_job(e, &e->helper, job);
    }
}

static void collect(Evaluator *e, Worker *worker) {
    Evaluation *evaluation = worker->running;
    const Value *reply;
    if (!worker_collect(worker, &reply))
        return;
    if (e->replayed && worker == worker_for(e, e->replayed)) {
        evaluation = e->replayed;
    } else {
        for (size_t i = 0; i < worker->history.count && !evaluation->untracked; i++)
            if (worker->history.items[i]->untracked &&
                evaluation_influences(worker->history.items[i], evaluation))
                evaluation->untracked = "code that may have set it up is not cached";
        if (worker == &e->helper)
            start_expected(e); // so that it works while this is stored
        const char *refusal = cache_keep(e->cache, evaluation, reply);
        if (refusal)
            log_line(e, "not caching", evaluation, refusal);
    }
    if (worker->child->pid)
        evaluations_remember(e->arena, &worker->history, evaluation);
}

static double now_seconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void time_out(Evaluator *e, Worker *awaited) {
    e->timed_out = awaited->running;
    evaluation_fail(e->arena, awaited->running, "timeout",
                    number_format(e->arena, e->settings.timeout_seconds));
    Worker *workers[] = {&e->main, &e->helper, &e->flat};
    for (size_t i = 0; i < COUNT_OF(workers); i++) {
        if (workers[i] != awaited && workers[i]->running)
            evaluation_fail(e->arena, workers[i]->running, "skipped", "");
        worker_stop(workers[i]);
    }
}

static void await(Evaluator *e, Worker *worker) {
    const Evaluation *awaited = worker->running;
    const char *status =
        awaited ? str_concat(e->arena, "Loading ", describe(e, awaited), "") : NULL;
    while (awaited && worker->running == awaited) {
        progress_report(&e->settings.progress, e->arena, status);
        if (e->seconds_left <= 0) {
            time_out(e, worker);
            return;
        }
        start_expected(e);
        Job *core = e->expected_core;
        if (!e->main.running && core && !core->settled && needs_running(e, core))
            begin_job(e, &e->main, core);
        Worker *other = worker == &e->main ? &e->helper : &e->main;
        double before = now_seconds();
        children_exchange((Child *[]){worker->child, other->child}, other->running ? 2 : 1,
                          TICK_MILLISECONDS);
        e->seconds_left -= now_seconds() - before;
        collect(e, other);
        collect(e, worker);
    }
}

static bool has_run(const Worker *worker, const Evaluation *evaluation) {
    for (size_t i = 0; i < worker->history.count; i++)
        if (worker->history.items[i] == evaluation)
            return true;
    return false;
}

// Runs, in `main`, those of the first `count` settled jobs that could have set `later` up and that
// came from the cache or the helper. With `every_config`, it runs each config regardless.
static void replay(Evaluator *e, const Evaluation *later, size_t count, bool every_config) {
    Worker *worker = worker_for(e, later);
    for (size_t i = 0; i < count && !e->timed_out; i++) {
        Evaluation *earlier = e->history.items[i];
        bool needed = (every_config &&
                       earlier->kind == (worker == &e->flat ? JOB_FLAT_CONFIG : JOB_CONFIG)) ||
                      evaluation_influences(earlier, later);
        if (!needed || has_run(worker, earlier))
            continue;
        replay(e, earlier, i, false);
        if (e->timed_out)
            return;
        log_line(e, "evaluating", earlier, "code that is not cached may depend on what it does");
        e->replayed = earlier;
        begin(e, worker, blank_copy(e->arena, earlier));
        await(e, worker);
        e->replayed = NULL;
    }
}

static bool is_in_order(const Evaluator *e, const Evaluation *answer) {
    return answer->influence == evaluation_influence(e->history, answer);
}

static void run(Evaluator *e, Job *job) {
    Worker *worker = worker_for(e, job->answer);
    await(e, worker);
    replay(e, job->answer, e->history.count, false);
    for (int attempt = 0; !e->timed_out; attempt++) {
        begin_job(e, worker, job);
        await(e, worker);
        if (attempt || e->timed_out || !job->answer->traits || is_in_order(e, job->answer))
            return;
        // Only now is it known which modules the job shares with jobs that this process skipped.
        job->reason = "it shares modules with code that came from the cache";
        worker_stop(worker);
        replay(e, job->answer, e->history.count, true);
    }
    job->answer = blank_copy(e->arena, job->answer);
    job->answer->failure = e->timed_out->failure;
    job->answer->subject = e->timed_out->subject;
}

// Linting is no part of loading, so each run has the whole time limit to itself.
static const Evaluation *lint(Evaluator *e, const char *directory, const char *detail) {
    evaluator_confirm(e);
    open_cache(e);
    Evaluation *run = blank_copy(e->arena, &(Evaluation){JOB_LINT, directory, detail, .key = ""});
    if (e->settings.no_exec || !e->cache->node) {
        evaluation_fail(e->arena, run, e->settings.no_exec ? "no-exec" : "no-node", "");
        return run;
    }
    Worker worker = {.arena = e->arena, .child = child_new(e->arena)};
    double deadline = now_seconds() + e->settings.timeout_seconds;
    const Value *reply;
    begin(e, &worker, run);
    while (worker.running && now_seconds() < deadline) {
        progress_report(&e->settings.progress, e->arena, "Linting with ESLint");
        children_exchange(&worker.child, 1, TICK_MILLISECONDS);
        worker_collect(&worker, &reply);
    }
    if (worker.running)
        evaluation_fail(e->arena, run, "timeout",
                        number_format(e->arena, e->settings.timeout_seconds));
    worker_stop(&worker);
    return run;
}

const Evaluation *evaluator_ask(Evaluator *e, JobKind kind, const char *subject,
                                const char *detail) {
    if (kind == JOB_LINT)
        return lint(e, subject, detail);
    Job *job = find_job(e, kind, subject, detail);
    if (job->settled)
        return job->answer;
    job->settled = true;
    if (e->settings.on_trust && job->audit && is_in_order(e, job->answer)) {
        PUSH(e->arena, e->trusted, job);
        evaluations_remember(e->arena, &e->history, job->answer);
        return job->answer;
    }
    evaluator_confirm(e);
    if (e->helper.running == job->answer || e->main.running == job->answer)
        await(e, e->main.running == job->answer ? &e->main : &e->helper);
    if (!needs_running(e, job) && job->answer != e->timed_out) {
        if (job->answer->failure && (kind == JOB_PLUGIN || kind == JOB_PARSER ||
                                     evaluation_failed_by(job->answer, "skipped")))
            job->reason = "it failed without the configs that come before it";
        else if (!is_in_order(e, job->answer))
            job->reason = "code that runs before it, and may set it up, changed";
        else if (!job->started)
            log_line(e, "cached", job->answer, NULL);
    }
    if (job->reason && (e->settings.no_exec || !e->cache->node)) {
        job->answer = blank_copy(e->arena, job->answer);
        evaluation_fail(e->arena, job->answer, e->settings.no_exec ? "no-exec" : "no-node", "");
    } else if (job->reason) {
        run(e, job);
    }
    if (job->answer->traits)
        evaluations_remember(e->arena, &e->history, job->answer);
    return job->answer;
}

void evaluator_expect(Evaluator *e, JobKind kind, const char *subject) {
    if (e->settings.no_exec)
        return;
    Job *job = find_job(e, kind, subject, "");
    if (job->started || job->settled || !e->cache->node)
        return;
    if (kind == JOB_CORE_RULES) {
        e->expected_core = job;
    } else {
        PUSH(e->arena, e->expected, job);
    }
}

void evaluator_finish(Evaluator *e) {
    evaluator_confirm(e);
    worker_stop(&e->main);
    worker_stop(&e->helper);
    worker_stop(&e->flat);
    if (e->cache)
        cache_close(e->cache);
}
