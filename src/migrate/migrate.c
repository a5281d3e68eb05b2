#include "migrate/migrate.h"

#include "base/path.h"
#include "eslintrc/eslintrc.h"
#include "flat/flat.h"
#include "migrate/config/drafting.h"
#include "migrate/outline.h"
#include "migrate/plugin_mode.h"
#include "migrate/proof/linted.h"
#include "migrate/proof/plan.h"
#include "migrate/proof/proof.h"
#include "migrate/samples.h"

// An earlier run may have written the very same text.
static bool has_text(Migration *migration, const char *name, const char *text) {
    int error;
    const Source *source = host_read(
        migration->host, path_join(migration->arena, migration->home, name), NULL, &error);
    return source && str_eq(source->text, text);
}

static bool may_write(Migration *migration, const char *name, const char *text) {
    const char *path = path_join(migration->arena, migration->home, name);
    if (migration->session->request->force ||
        fs_node(&migration->host->fs, path)->kind == FS_MISSING || has_text(migration, name, text))
        return true;
    diag_help(DIAG_ERROR(migration->session->diagnostics, CODE_WRITE_FAILED, (Site){0},
                         "%s was not written: it exists already, with other contents",
                         host_show(migration->host, path)),
              "pass --force to replace it");
    return false;
}

// The flat config of a project that has no eslintrc left, or NULL.
static const char *finished_config(Migration *migration) {
    Session *session = migration->session;
    if (migration->proof->workspace.has_eslintrc || session->run.named ||
        session->request->choices.extra_config)
        return NULL;
    ConfigReader *flat = project_reader(&session->project, &flat_format),
                 *eslintrc = project_reader(&session->project, &eslintrc_format);
    for (const char *at = migration->home; at; at = path_up(migration->arena, at)) {
        if (eslintrc_format.config_in(eslintrc, at))
            return NULL;
        if (flat_format.config_in(flat, at))
            return flat_format.config_in(flat, at);
    }
    return NULL;
}

// ESLint looks for this name first.
static void warn_of_rival(const Migration *migration) {
    const char *rival = path_join(migration->arena, migration->home, "eslint.config.js");
    if (fs_kind(&migration->host->fs, rival) == FS_FILE)
        diag_help(DIAG_WARNING(migration->session->diagnostics, CODE_OTHER_FORMAT,
                               site_of_file(migration->arena, rival),
                               "ESLint would read this config, and not " CONFIG_NAME),
                  "delete it or rename it");
}

static void visit_file(void *data, const FileConfig *config, const char *path, const Buffer *text) {
    Migration *migration = data;
    // What an earlier run wrote is not part of the project that is being migrated.
    if (str_among(path_below(migration->home, path), WORDS(CONFIG_NAME, SNAPSHOT_NAME)))
        return;
    const SampleFile *sample = samples_add_file(migration, config, path, text);
    proof_note_file(migration, sample->config, path, text);
}

static bool read_project(Migration *migration, Value *document) {
    Session *session = migration->session;
    migration_report(migration, "Reading the project");
    linted_adopt(migration);
    plugin_mode_choose(migration, document);
    migration->sections = sections_find(migration->generator, visit_file, migration);
    if (session->diagnostics->counts[LEVEL_ERROR])
        return false;
    migration->core = migration->sections.items[0]->array->core;
    core_load(migration->core, session->diagnostics);
    outline_build(migration);
    linted_narrow(migration);
    samples_complete(migration);
    drafting_start(migration);
    warn_of_rival(migration);
    proof_survey(migration);
    return !session->diagnostics->counts[LEVEL_ERROR];
}

static bool save(Migration *migration, const char *name, const char *text) {
    if (has_text(migration, name, text))
        return true;
    Buffer contents = {.arena = migration->arena};
    buffer_add(&contents, text);
    return generator_save(migration->generator, path_join(migration->arena, migration->home, name),
                          &contents);
}

// The snapshot goes first, so that there is never a config whose import fails.
static bool write_files(Migration *migration, const Draft *draft) {
    migration_report(migration, "Writing " CONFIG_NAME);
    if (!may_write(migration, CONFIG_NAME, draft->config))
        return false;
    if (draft->snapshot && !(may_write(migration, SNAPSHOT_NAME, draft->snapshot) &&
                             save(migration, SNAPSHOT_NAME, draft->snapshot)))
        return false;
    return save(migration, CONFIG_NAME, draft->config);
}

MigrationOutcome migrate_project(Session *session, Value *document) {
    plan_start(session->arena, document);
    Migration *migration = migration_new(session);
    proof_start(migration);
    if (session->diagnostics->counts[LEVEL_ERROR])
        return MIGRATION_NOT_WRITTEN;
    const char *finished = finished_config(migration);
    if (finished) {
        plan_describe_flat(migration, finished, document);
        return MIGRATION_PROVEN;
    }
    if (!read_project(migration, document))
        return MIGRATION_UNPROVEN;
    drafting_settle(migration);
    Verdict verdict = proof_judge(migration, document);
    // The proof may have added ignore patterns, so only now is the draft the last one.
    Draft draft = draft_write(migration, (Omissions){0});
    diag_add_all(session->diagnostics, draft.diagnostics);
    // A config that cannot load would stop the ESLint that works today.
    bool writes = session->request->write && verdict != VERDICT_NEEDS_INSTALL &&
                  !session->diagnostics->counts[LEVEL_ERROR];
    if (writes && !write_files(migration, &draft))
        return MIGRATION_NOT_WRITTEN;
    value_set_boolean(migration->arena, document, "written", writes);
    plan_describe(migration, &draft, verdict, document);
    if (verdict == VERDICT_PROVEN)
        return MIGRATION_PROVEN;
    return MIGRATION_UNPROVEN;
}
