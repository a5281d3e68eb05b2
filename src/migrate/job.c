#include "migrate/job.h"

#include "base/path.h"
#include "syntax/json_write.h"

const Evaluation *job_run(const Migration *m, const Value *request) {
    Buffer detail = {.arena = m->arena};
    json_write(&detail, request);
    return evaluator_ask(m->host->evaluator, JOB_LINT, m->home, detail.data);
}

Session *job_open_draft(Migration *m, const Draft *draft) {
    Arena *arena = m->arena;
    const char *path = path_join(arena, m->home, CONFIG_NAME);
    Request *request = NEW(arena, Request);
    *request = *m->session->request;
    // The draft has to say all that the flags said.
    request->choices = (Choices){.config = path, .mode = request->choices.mode};
    Session *s = NEW(arena, Session);
    *s = (Session){.arena = arena,
                   .request = request,
                   .diagnostics = diagnostics_new(arena),
                   .host = m->host,
                   .directory = m->home};
    s->run = (Run){.arena = arena,
                   .host = m->host,
                   .diagnostics = s->diagnostics,
                   .choices = request->choices,
                   .named = path,
                   .directory = m->home,
                   .drafts = draft_files(m, draft),
                   .patterns = {.arena = arena},
                   .scratch = m->session->run.scratch};
    s->project = (Project){.run = &s->run, .ignores_variable = true};
    return s;
}
