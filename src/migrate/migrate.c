#include "migrate/migrate.h"

#include "base/path.h"
#include "migrate/config/drafting.h"
#include "migrate/outline.h"
#include "migrate/proof/plan.h"
#include "migrate/proof/proof.h"
#include "migrate/samples.h"

static bool may_write(Migration *m, const char *name) {
    const char *path = path_join(m->arena, m->home, name);
    if (m->session->request->force || fs_node(&m->host->fs, path)->kind == FS_MISSING)
        return true;
    diag_help(DIAG_ERROR(m->session->diagnostics, CODE_WRITE_FAILED, (Site){0},
                         "%s was not written: it exists already", host_show(m->host, path)),
              "pass --force to replace it");
    return false;
}

// ESLint looks for this name first.
static void warn_of_rival(const Migration *m) {
    const char *rival = path_join(m->arena, m->home, "eslint.config.js");
    if (fs_kind(&m->host->fs, rival) == FS_FILE)
        diag_help(DIAG_WARNING(m->session->diagnostics, CODE_OTHER_FORMAT,
                               site_of_file(m->arena, rival),
                               "ESLint would read this config, and not " CONFIG_NAME),
                  "delete it or rename it");
}

static void visit_file(void *data, const FileConfig *config, const char *path, const Buffer *text) {
    Migration *m = data;
    const Sample *sample = samples_add_file(m, config, path, text);
    proof_note_file(m, sample->config, path, text);
}

static bool read_project(Migration *m) {
    Session *s = m->session;
    migration_report(m, "Reading the project");
    m->sections = sections_find(m->exporter, visit_file, m);
    if (s->diagnostics->counts[LEVEL_ERROR])
        return false;
    m->core = m->sections.items[0]->array->core;
    core_load(m->core, s->diagnostics);
    outline_build(m);
    samples_complete(m);
    drafting_start(m);
    warn_of_rival(m);
    proof_survey(m);
    return !s->diagnostics->counts[LEVEL_ERROR];
}

static bool save(Migration *m, const char *name, const char *text) {
    Buffer contents = {.arena = m->arena};
    buffer_add(&contents, text);
    return generator_save(m->exporter, path_join(m->arena, m->home, name), &contents);
}

// The snapshot goes first, so that there is never a config whose import fails.
static bool write_files(Migration *m, const Draft *draft) {
    migration_report(m, "Writing " CONFIG_NAME);
    if (draft->snapshot &&
        !(may_write(m, SNAPSHOT_NAME) && save(m, SNAPSHOT_NAME, draft->snapshot)))
        return false;
    return save(m, CONFIG_NAME, draft->config);
}

MigrationOutcome migrate_project(Session *s, Value *document) {
    plan_start(s->arena, document);
    plan_adopt_extensions(s, document);
    Migration *m = migration_new(s);
    proof_start(m);
    if (s->request->write && !may_write(m, CONFIG_NAME))
        return MIGRATION_NOT_WRITTEN;
    if (!read_project(m))
        return MIGRATION_UNPROVEN;
    drafting_settle(m);
    Verdict verdict = proof_judge(m, document);
    // The proof may have added ignore patterns, so only now is the draft the last one.
    Draft draft = draft_write(m, (Omissions){0});
    diag_add_all(s->diagnostics, draft.diagnostics);
    plan_describe(m, &draft, verdict.missing, document);
    value_set_boolean(m->arena, document, "proven", verdict.is_proven);
    // A config that cannot load would stop the ESLint that works today.
    bool writes =
        s->request->write && !verdict.missing.count && !s->diagnostics->counts[LEVEL_ERROR];
    if (writes && !write_files(m, &draft))
        return MIGRATION_NOT_WRITTEN;
    value_set_boolean(m->arena, document, "written", writes);
    if (verdict.is_proven)
        return MIGRATION_PROVEN;
    return MIGRATION_UNPROVEN;
}
