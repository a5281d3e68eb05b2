#include "migrate/proof/proof.h"

#include "base/path.h"
#include "compare/compare.h"
#include "generate/compat.h"
#include "migrate/config/extra_ignores.h"
#include "migrate/proof/lint.h"
#include "migrate/proof/steps.h"

void proof_start(Migration *m) {
    m->proof = NEW(m->arena, Proof);
}

static void note_manifest(Migration *m, const char *path) {
    Proof *proof = m->proof;
    if (proof->last_directory) {
        const char *below = path_below(proof->last_directory, path);
        if (below && !strchr(below, '/'))
            return;
    }
    proof->last_directory = path_parent(m->arena, path);
    const Manifest *manifest = finder_scope(&m->host->finder, proof->last_directory);
    if (manifest && path_below(m->home, manifest->directory))
        map_add(m->arena, &proof->manifests, manifest->directory);
}

void proof_note_file(Migration *m, const FileConfig *config, const char *path, const Buffer *text) {
    note_manifest(m, path);
    stale_find(m, config, path, text);
}

void proof_survey(Migration *m) {
    m->proof->needs_eslintrc = versions_needs_eslintrc(m);
    m->proof->hazards = hazards_warn(m->exporter, m->sections).count;
}

static Draft draft_to_prove(Migration *m) {
    return draft_write(m, (Omissions){.omits_retired = m->exporter->oldest > OLDEST_ESLINT});
}

static Comparison *compare_with(Migration *m, const Draft *draft, Diagnostics **diagnostics) {
    migration_report(m, "Comparing every file");
    Session *new = draft_open_session(m, draft);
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
    if (!is_same) {
        lint_skip(m->arena, "the configs differ", lint);
        return false;
    }
    if (m->session->request->no_lint) {
        lint_skip(m->arena, "--no-lint was given", lint);
        return true;
    }
    Draft draft = draft_to_prove(m);
    return lint_prove(m, &draft, chores_replaced_files(m), lint);
}

Verdict proof_judge(Migration *m, Value *document) {
    Draft draft = draft_write(m, (Omissions){0});
    Verdict verdict = {.missing = chores_missing(m, &draft)};
    verdict.is_proven = !verdict.missing.count && prove(m, document) && !m->proof->hazards;
    return verdict;
}
