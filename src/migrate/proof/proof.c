#include "migrate/proof/proof.h"

#include "base/path.h"
#include "compare/compare.h"
#include "generate/compat.h"
#include "migrate/config/extra_ignores.h"
#include "migrate/proof/lint.h"
#include "migrate/proof/steps.h"

void proof_start(Migration *migration) {
    migration->proof = NEW(migration->arena, Proof);
}

static void note_manifest(Migration *migration, const char *path) {
    Proof *proof = migration->proof;
    if (proof->last_directory) {
        const char *below = path_below(proof->last_directory, path);
        if (below && !strchr(below, '/'))
            return;
    }
    proof->last_directory = path_parent(migration->arena, path);
    const Manifest *manifest = finder_scope(&migration->host->finder, proof->last_directory);
    if (manifest && path_below(migration->home, manifest->directory))
        map_add(migration->arena, &proof->manifests, manifest->directory);
}

void proof_note_file(Migration *migration, const FileConfig *config, const char *path,
                     const Buffer *text) {
    note_manifest(migration, path);
    stale_comments_find(migration, config, path, text);
}

void proof_survey(Migration *migration) {
    migration->proof->needs_eslintrc = rules_need_eslintrc(migration);
    migration->proof->hazards = hazards_warn(migration->generator, migration->sections).count;
}

static Draft draft_to_prove(Migration *migration) {
    return draft_write(migration, (Omissions){.omits_removed_rules =
                                                  migration->generator->oldest > OLDEST_ESLINT});
}

static Comparison *compare_with(Migration *migration, const Draft *draft,
                                Diagnostics **diagnostics) {
    migration_report(migration, "Comparing every file");
    Session *new = draft_open_session(migration, draft);
    *diagnostics = new->diagnostics;
    Strings except = steps_replaced_files(migration);
    PUSH(migration->arena, except, path_join(migration->arena, migration->home, SNAPSHOT_NAME));
    // What is wrong with the eslintrc has been said, and a directory may have none at all.
    Session *old = migration->session;
    Diagnostics *own = old->diagnostics;
    old->diagnostics = old->run.diagnostics = diagnostics_new(migration->arena);
    Comparison *comparison = compare_projects(old, new, except);
    old->diagnostics = old->run.diagnostics = own;
    return comparison;
}

static bool prove_by_comparison(Migration *migration, Value *document) {
    Draft draft = draft_to_prove(migration);
    Diagnostics *found;
    const Comparison *comparison = compare_with(migration, &draft, &found);
    if (extra_ignores_add_files(migration, comparison->only_new)) {
        draft = draft_to_prove(migration);
        comparison = compare_with(migration, &draft, &found);
    }
    for (size_t i = 0; i < found->list.count; i++)
        if (found->list.items[i]->level == LEVEL_ERROR)
            diag_add(migration->session->diagnostics, found->list.items[i]);
    compare_describe(comparison, value_add(migration->arena, document, "comparison", VALUE_OBJECT));
    return !comparison->different && !comparison->renamed->count && !found->counts[LEVEL_ERROR];
}

static bool prove(Migration *migration, Value *document) {
    bool is_same = prove_by_comparison(migration, document);
    Value *lint = value_add(migration->arena, document, "lint", VALUE_OBJECT);
    if (!is_same) {
        lint_skip(migration->arena, "the configs differ", lint);
        return false;
    }
    if (migration->session->request->no_lint) {
        lint_skip(migration->arena, "--no-lint was given", lint);
        return true;
    }
    Draft draft = draft_to_prove(migration);
    return lint_prove(migration, &draft, steps_replaced_files(migration), lint);
}

Verdict proof_judge(Migration *migration, Value *document) {
    Draft draft = draft_write(migration, (Omissions){0});
    Verdict verdict = {.missing = steps_missing_packages(migration, &draft)};
    verdict.is_proven =
        !verdict.missing.count && prove(migration, document) && !migration->proof->hazards;
    return verdict;
}
