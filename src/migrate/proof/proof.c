#include "migrate/proof/proof.h"

#include "base/path.h"
#include "compare/compare.h"
#include "generate/compat.h"
#include "host/other_eslint.h"
#include "migrate/config/allowances.h"
#include "migrate/config/extra_ignores.h"
#include "migrate/installed.h"
#include "migrate/proof/eslint_changes.h"
#include "migrate/proof/lint.h"
#include "migrate/proof/steps.h"
#include "packages/semver.h"

static const Package *find_other_eslint(Migration *migration) {
    Session *session = migration->session;
    const Package *eslint =
        other_eslint_find(migration->host, session->request->eslint, session->diagnostics);
    if (!eslint || (eslint->version && semver_satisfies(eslint->version, "<8.57") != RANGE_MET))
        return eslint;
    diag_help(DIAG_ERROR(session->diagnostics, CODE_INVALID_CONFIG, (Site){0},
                         "--eslint names %s, which cannot run " CONFIG_NAME,
                         package_label(migration->arena, eslint)),
              "name an install of ESLint 8.57 or later");
    return NULL;
}

void proof_start(Migration *migration) {
    Proof *proof = migration->proof = NEW(migration->arena, Proof);
    proof->workspace = workspace_find(migration->host, migration->home);
    if (migration->session->request->eslint)
        proof->other_eslint = find_other_eslint(migration);
}

void proof_note_file(Migration *migration, const FileConfig *config, const char *path,
                     const Buffer *text) {
    PUSH(migration->arena, migration->proof->files,
         (ProjectFile){str_copy(migration->arena, path), config});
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
    PUSH(migration->arena, except, path_join(migration->arena, migration->home, CONFIG_NAME));
    // What is wrong with the eslintrc has been said, and a directory may have none at all.
    Session *old = migration->session;
    Diagnostics *own = old->diagnostics;
    old->diagnostics = old->run.diagnostics = diagnostics_new(migration->arena);
    Comparison *comparison = compare_projects(old, new, except);
    old->diagnostics = old->run.diagnostics = own;
    allowances_apply(migration, comparison);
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

// With --eslint, the project's own ESLint has to run only the eslintrc.
static bool lacks_eslint_to_lint(const Migration *migration) {
    if (migration->session->request->no_lint ||
        (migration->proof->other_eslint && installed_eslint_is(migration, ">=7")))
        return false;
    return steps_need_eslint(migration);
}

static Verdict prove(Migration *migration, Value *document) {
    if (!prove_by_comparison(migration, document)) {
        lint_skip(migration, "the configs differ", document);
        return VERDICT_REFUTED;
    }
    if (migration->session->request->no_lint) {
        lint_skip(migration, "--no-lint was given", document);
        return VERDICT_PROVEN;
    }
    if (lacks_eslint_to_lint(migration)) {
        const char *reason = "the project has no ESLint";
        if (core_version(migration->core))
            reason = str_concat(migration->arena, core_label(migration->core),
                                " cannot run " CONFIG_NAME, "");
        lint_skip(migration, reason, document);
        return VERDICT_NEEDS_INSTALL;
    }
    Draft draft = draft_to_prove(migration);
    return lint_prove(migration, &draft, steps_replaced_files(migration), document);
}

Verdict proof_judge(Migration *migration, Value *document) {
    Draft draft = draft_write(migration, (Omissions){0});
    if (steps_missing_packages(migration, &draft).count)
        return VERDICT_NEEDS_INSTALL;
    Verdict verdict = prove(migration, document);
    if (verdict == VERDICT_REFUTED && lacks_eslint_to_lint(migration))
        return VERDICT_NEEDS_INSTALL;
    if (verdict == VERDICT_PROVEN && migration->proof->hazards)
        return VERDICT_REFUTED;
    return verdict;
}
