#include "migrate/migrate.h"

#include "base/path.h"
#include "compare/compare.h"
#include "export/output.h"
#include "generate/hazards.h"
#include "generate/sections.h"
#include "migrate/config/extra_ignores.h"
#include "migrate/config/forms.h"
#include "migrate/config/forms_choose.h"
#include "migrate/job.h"
#include "migrate/outline.h"
#include "migrate/proof/eslint_changes.h"
#include "migrate/proof/lint.h"
#include "migrate/proof/plan.h"
#include "migrate/proof/scripts.h"
#include "migrate/proof/steps.h"
#include "migrate/samples.h"

static void report_progress(const Migration *m, const char *status) {
    progress_report(&m->session->request->progress, m->arena, status);
}

// The flat config has to name the files that the project's scripts chose with --ext.
static void adopt_extensions(Session *s, Value *document) {
    const char *script = NULL;
    Request *request = NEW(s->arena, Request);
    *request = *s->request;
    if (!request->choices.extensions.count)
        request->choices.extensions = scripts_extensions(s->host, s->directory, &script);
    s->request = request;
    s->run.choices.extensions = request->choices.extensions;
    value_set(s->arena, document, "extensions",
              value_strings(s->arena, request->choices.extensions));
    value_set_text(s->arena, document, "extensionsFrom", script);
}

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

static bool read_project(Migration *m) {
    Session *s = m->session;
    report_progress(m, "Reading the project");
    samples_watch(m);
    sections_find(m->exporter);
    if (s->diagnostics->counts[LEVEL_ERROR])
        return false;
    m->core = m->exporter->sections.items[0]->array->core;
    core_load(m->core, s->diagnostics);
    outline_build(m);
    samples_complete(m);
    versions_survey(m);
    warn_of_rival(m);
    m->hazards = hazards_warn(m->exporter).count;
    return !s->diagnostics->counts[LEVEL_ERROR];
}

static Draft draft_to_prove(Migration *m) {
    return draft_write(m, (Omissions){.omits_retired = m->exporter->oldest > OLDEST_ESLINT});
}

static Comparison *compare_with(Migration *m, const Draft *draft, Diagnostics **diagnostics) {
    report_progress(m, "Comparing every file");
    Session *new = job_open_draft(m, draft);
    *diagnostics = new->diagnostics;
    Strings except = chores_replaced_files(m);
    PUSH(m->arena, except, path_join(m->arena, m->home, SNAPSHOT_NAME));
    // What is wrong with the eslintrc has been said, and a directory may have none at all.
    Session *old = m->session;
    Diagnostics *own = old->diagnostics;
    old->diagnostics = old->run.diagnostics = diagnostics_new(m->arena);
    Comparison *comparison = compare_projects(old, new, except);
    old->diagnostics = old->run.diagnostics = own;
    return comparison;
}

static bool prove_by_comparison(Migration *m, Value *document) {
    Draft draft = draft_to_prove(m);
    Diagnostics *found;
    const Comparison *comparison = compare_with(m, &draft, &found);
    if (strays_ignore_files(m, comparison->only_new)) {
        draft = draft_to_prove(m);
        comparison = compare_with(m, &draft, &found);
    }
    for (size_t i = 0; i < found->list.count; i++)
        if (found->list.items[i]->level == LEVEL_ERROR)
            diag_add(m->session->diagnostics, found->list.items[i]);
    compare_describe(comparison, value_add(m->arena, document, "comparison", VALUE_OBJECT));
    return !comparison->different && !comparison->renamed->count && !found->counts[LEVEL_ERROR];
}

static bool prove(Migration *m, Value *document) {
    bool is_same = prove_by_comparison(m, document);
    Value *lint = value_add(m->arena, document, "lint", VALUE_OBJECT);
    if (!is_same || m->session->request->no_lint) {
        lint_skip(m->arena, is_same ? "--no-lint was given" : "the configs differ", lint);
        return is_same;
    }
    Draft draft = draft_to_prove(m);
    return lint_prove(m, &draft, chores_replaced_files(m), lint);
}

static bool save(Migration *m, const char *name, const char *text) {
    Buffer contents = {.arena = m->arena};
    buffer_add(&contents, text);
    return output_save(m->exporter, path_join(m->arena, m->home, name), &contents);
}

// The snapshot goes first, so that there is never a config whose import fails.
static bool write_files(Migration *m, const Draft *draft) {
    report_progress(m, "Writing " CONFIG_NAME);
    if (draft->snapshot &&
        !(may_write(m, SNAPSHOT_NAME) && save(m, SNAPSHOT_NAME, draft->snapshot)))
        return false;
    return save(m, CONFIG_NAME, draft->config);
}

MigrationOutcome migrate_project(Session *s, Value *document) {
    plan_start(s->arena, document);
    adopt_extensions(s, document);
    Migration *m = NEW(s->arena, Migration);
    *m = (Migration){.arena = s->arena,
                     .session = s,
                     .host = s->host,
                     .exporter = exporter_new(s, s->directory),
                     .home = s->directory,
                     .effects = {.side = {.session = s, .root = s->directory}}};
    if (s->request->write && !may_write(m, CONFIG_NAME))
        return MIGRATION_NOT_WRITTEN;
    if (!read_project(m))
        return MIGRATION_UNPROVEN;
    report_progress(m, "Looking for flat presets");
    forms_find(m);
    choose_forms(m);
    Draft draft = draft_write(m, (Omissions){0});
    Strings missing = chores_missing(m, &draft);
    bool is_proven = !missing.count && prove(m, document) && !m->hazards;
    draft = draft_write(m, (Omissions){0});
    diag_add_all(s->diagnostics, draft.diagnostics);
    plan_describe(m, &draft, missing, document);
    value_set_boolean(m->arena, document, "proven", is_proven);
    // A config that cannot load would stop the ESLint that works today.
    bool writes = s->request->write && !missing.count && !s->diagnostics->counts[LEVEL_ERROR];
    if (writes && !write_files(m, &draft))
        return MIGRATION_NOT_WRITTEN;
    value_set_boolean(m->arena, document, "written", writes);
    return is_proven ? MIGRATION_PROVEN : MIGRATION_UNPROVEN;
}
