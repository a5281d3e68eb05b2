#include "migrate/migration.h"

#include "syntax/json_write.h"

Migration *migration_new(Session *session) {
    Migration *migration = NEW(session->arena, Migration);
    *migration = (Migration){
        .arena = session->arena,
        .session = session,
        .host = session->host,
        .generator = generator_new(session, session->directory, STYLE_BRIEF, session->diagnostics),
        .home = session->directory,
        .effects = {.side = {.session = session, .root = session->directory}},
        .sample_key = {.arena = session->arena}};
    return migration;
}

void migration_report(const Migration *migration, const char *status) {
    progress_report(&migration->session->request->progress, migration->arena, status);
}

const Evaluation *migration_ask_node(const Migration *migration, const Value *request) {
    Buffer detail = {.arena = migration->arena};
    json_write(&detail, request);
    return evaluator_ask(migration->host->evaluator, JOB_LINT, migration->home, detail.data);
}
