#include "node/worker.h"

#include "syntax/wire.h"

#include <assert.h>
#include <errno.h>

void worker_stop(Worker *worker) {
    child_stop(worker->child);
    worker->history.count = 0;
    worker->running = NULL;
}

bool worker_has_run(const Worker *worker, const Evaluation *evaluation) {
    for (size_t i = 0; i < worker->history.count; i++)
        if (worker->history.items[i] == evaluation)
            return true;
    return false;
}

static const char *or_empty(const char *text) {
    return text ? text : "";
}

// `serve` in worker/main.js takes these three messages. Returns 0 or an errno value.
static int start(Worker *worker, JobKind first) {
    const Launch *launch = worker->launch;
    Strings restored = {0};
    int error = child_start(worker->child, launch->program, launch->cwd,
                            launch_environment(worker->arena, launch, &restored),
                            first == JOB_LINT || first == JOB_TRIAL);
    if (error)
        return error;
    const char *project[] = {
        or_empty(launch->eslint.plug_and_play), or_empty(launch->eslint.directory),
        launch->eslint.replaces ? "replaces" : "", or_empty(launch->code_cache)};
    child_send(worker->child, project, COUNT_OF(project));
    child_send(worker->child, restored.items, restored.count);
    child_send(worker->child, launch->preloads.items, launch->preloads.count);
    return 0;
}

void worker_begin(Worker *worker, Evaluation *evaluation, const char *eslint) {
    assert(!worker->running);
    int error = 0;
    if (!worker->child->process)
        error = start(worker, evaluation->kind);
    if (error == ENOMEM)
        arena_abort(worker->arena, ABORT_NO_MEMORY);
    if (error) {
        evaluation_fail(worker->arena, evaluation, "crash",
                        str_format(worker->arena, "%s did not start: %s", worker->launch->program,
                                   strerror(error)));
        return;
    }
    JobKind kind = evaluation->kind;
    bool may_need_eslint = kind == JOB_CONFIG || kind == JOB_PLUGIN || kind == JOB_PARSER;
    if (!may_need_eslint)
        eslint = NULL;
    const char *fields[] = {job_name(kind), evaluation->subject, evaluation->detail,
                            or_empty(eslint)};
    child_send(worker->child, fields, COUNT_OF(fields));
    worker->running = evaluation;
}

// The first line on Node's standard error that reads like a cause, or else its first line.
static const char *likely_cause(Arena *arena, const Buffer *text) {
    Strings lines = str_split(arena, buffer_text(text), '\n');
    for (size_t i = 0; i < lines.count; i++)
        if (strstr(lines.items[i], "Error:") || strstr(lines.items[i], "FATAL") ||
            str_starts(lines.items[i], "error:"))
            return lines.items[i];
    return lines.count ? lines.items[0] : NULL;
}

static const char *describe_end(Worker *worker) {
    Arena *arena = worker->arena;
    OsExit status = child_stop(worker->child);
    const char *end;
    if (status.signal)
        end = str_format(arena, "Node was killed by signal %d", status.signal);
    else
        end = str_format(arena, "Node ended with status %u", status.code);
    const char *cause = likely_cause(arena, &worker->child->stderr_text);
    if (!cause)
        return end;
    return str_concat(arena, end, ": ", cause);
}

bool worker_collect(Worker *worker, const Value **reply) {
    Arena *arena = worker->arena;
    Evaluation *evaluation = worker->running;
    if (!evaluation)
        return false;
    const char *bytes;
    size_t length;
    bool replied = child_take_reply(worker->child, &bytes, &length);
    if (!replied && !worker->child->ended)
        return false;
    worker->running = NULL;
    *reply = NULL;
    if (replied)
        *reply = wire_read(arena, bytes, length);
    const Value *result = value_get(*reply, "result");
    bool alive = value_is(result, VALUE_PACKED) &&
                 evaluation_unpack(arena, evaluation, result->text, result->count);
    evaluation->failure = value_get(*reply, "failure");
    evaluation->untracked = value_get_text(*reply, "untracked");
    bool is_unanswered = !evaluation->failure && !evaluation->value;
    if (is_unanswered && replied)
        evaluation_fail(arena, evaluation, "crash", "Node's answer cannot be read");
    else if (is_unanswered)
        evaluation_fail(arena, evaluation, "crash", describe_end(worker));
    evaluation_index_modules(arena, evaluation);
    evaluation->influence = evaluation_influence(worker->history, evaluation);
    if (!alive)
        worker_stop(worker);
    return true;
}
