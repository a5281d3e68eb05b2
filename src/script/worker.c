#include "script/worker.h"

#include "syntax/wire.h"

#include <errno.h>
#include <sys/wait.h>

void worker_stop(Worker *worker) {
    child_stop(worker->child);
    worker->history.count = 0;
    worker->running = NULL;
}

void worker_begin(Worker *worker, Evaluation *evaluation, const char *node,
                  const char *plug_and_play, const char *eslint) {
    if (!worker->child->pid) {
        int error = child_start(worker->child, node);
        if (error == ENOMEM)
            arena_abort(worker->arena, ABORT_NO_MEMORY);
        if (error) {
            evaluation_fail(
                worker->arena, evaluation, "crash",
                str_format(worker->arena, "%s did not start: %s", node, strerror(error)));
            return;
        }
        child_send(worker->child, (const char *[]){plug_and_play ? plug_and_play : ""}, 1);
    }
    const char *fields[] = {job_name(evaluation->kind), evaluation->subject, evaluation->detail,
                            eslint ? eslint : ""};
    child_send(worker->child, fields, COUNT_OF(fields));
    worker->running = evaluation;
}

// The first line of Node's last words that reads like a cause.
static const char *last_words(Arena *arena, const Buffer *text) {
    Strings lines = str_split(arena, buffer_text(text), '\n');
    for (size_t i = 0; i < lines.count; i++)
        if (strstr(lines.items[i], "Error:") || strstr(lines.items[i], "FATAL"))
            return lines.items[i];
    return lines.count ? lines.items[0] : NULL;
}

static const char *describe_end(Worker *worker) {
    Arena *arena = worker->arena;
    int status = child_stop(worker->child);
    const char *end = WIFSIGNALED(status)
                          ? str_format(arena, "Node was killed by signal %d", WTERMSIG(status))
                          : str_format(arena, "Node ended with status %d", WEXITSTATUS(status));
    const char *words = last_words(arena, &worker->child->stderr_text);
    return words ? str_concat(arena, end, ": ", words) : end;
}

bool worker_collect(Worker *worker, const Value **reply) {
    Arena *arena = worker->arena;
    Evaluation *evaluation = worker->running;
    const char *bytes;
    size_t length;
    bool replied = evaluation && child_take_reply(worker->child, &bytes, &length);
    if (!replied && !(evaluation && worker->child->ended))
        return false;
    worker->running = NULL;
    *reply = replied ? wire_read(arena, bytes, length) : NULL;
    const Value *result = value_get(*reply, "result");
    bool alive = value_is(result, VALUE_PACKED) &&
                 evaluation_unpack(arena, evaluation, result->text, result->count);
    evaluation->failure = value_get(*reply, "failure");
    evaluation->untracked = value_get_text(*reply, "untracked");
    if (!evaluation->failure && !evaluation->value)
        evaluation_fail(arena, evaluation, "crash",
                        replied ? "Node's answer cannot be read" : describe_end(worker));
    evaluation_index_modules(arena, evaluation);
    evaluation->influence = evaluation_influence(worker->history, evaluation);
    if (!alive)
        worker_stop(worker);
    return true;
}
