#include "migrate/migration.h"

#include "syntax/json_write.h"

Migration *migration_new(Session *s) {
    Migration *m = NEW(s->arena, Migration);
    *m = (Migration){.arena = s->arena,
                     .session = s,
                     .host = s->host,
                     .exporter = generator_new(s, s->directory, STYLE_BRIEF, s->diagnostics),
                     .home = s->directory,
                     .effects = {.side = {.session = s, .root = s->directory}},
                     .sample_key = {.arena = s->arena}};
    return m;
}

void migration_report(const Migration *m, const char *status) {
    progress_report(&m->session->request->progress, m->arena, status);
}

const Evaluation *migration_ask_node(const Migration *m, const Value *request) {
    Buffer detail = {.arena = m->arena};
    json_write(&detail, request);
    return evaluator_ask(m->host->evaluator, JOB_LINT, m->home, detail.data);
}
