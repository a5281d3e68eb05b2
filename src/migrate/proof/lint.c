#include "migrate/proof/lint.h"

#include "migrate/installed.h"
#include "migrate/proof/findings.h"

#define WITHOUT_LINTING "pass --no-lint to prove by comparing the configs alone"

// What the runs of one proof share.
typedef struct {
    Migration *migration;
    Arena *arena;
    Map files; // the config of each, by its path
    const Draft *draft;
    Strings replaced;
} Linting;

// How the files of two runs fared.
typedef struct {
    size_t linted;
    size_t unparsed; // with both configs
    bool has_crash_before;
} Tally;

static void conclude(Arena *arena, Value *out, const char *status, const char *reason,
                     const char *summary) {
    value_set_text(arena, out, "status", status);
    value_set_text(arena, out, "reason", reason);
    value_set_text(arena, out, "summary", summary);
}

static Value *start_proof(Arena *arena, Value *document, const char *key, const char *eslint) {
    Value *out = value_add(arena, document, key, VALUE_OBJECT);
    conclude(arena, out, "skipped", NULL, NULL);
    value_set_text(arena, out, "eslint", eslint);
    for (const char *const *name = WORDS("total", "unparsed", "reports"); *name; name++)
        value_set_number(arena, out, *name, 0);
    for (const char *const *name = WORDS("files", "differences", "allowed", "findings"); *name;
         name++)
        value_add(arena, out, *name, VALUE_ARRAY);
    return out;
}

void lint_skip(const Migration *migration, const char *reason, Value *document) {
    Value *out = start_proof(migration->arena, document, "lint", core_version(migration->core));
    conclude(migration->arena, out, "skipped", reason, reason);
}

static const Value *result_at(const LintRun *run, size_t position) {
    if (!run->results || position >= run->results->count)
        return NULL;
    return run->results->items[position].value;
}

// The files that a run got to, or all of them if it gave no results.
static Strings files_of(const Linting *linting, const LintRun *run) {
    Strings files = map_keys(linting->arena, &linting->files);
    if (run->results)
        files.count = run->results->count;
    return files;
}

static void note_failure(Findings *findings, const LintRun *run) {
    if (run->failure)
        findings_add(findings, NULL,
                     str_format(findings->migration->arena, "linting with %s did not finish: %s",
                                run->config, run->failure),
                     "allow more time with --timeout, or " WITHOUT_LINTING);
}

static Tally compare_runs(const Linting *linting, Findings *findings) {
    Tally tally = {.linted = value_count(findings->after->results)};
    note_failure(findings, findings->before);
    note_failure(findings, findings->after);
    for (size_t i = 0; i < tally.linted; i++) {
        const char *path = linting->files.items[i].key;
        const Value *before = result_at(findings->before, i),
                    *after = result_at(findings->after, i);
        value_push(linting->arena, value_get(findings->out, "files"),
                   value_string(linting->arena, host_show(linting->migration->host, path)));
        findings_compare(findings, path, linting->files.items[i].value, before, after);
        tally.has_crash_before |= value_get(before, "crash") != NULL;
        if (value_get(before, "unparsed") && value_get(after, "unparsed"))
            tally.unparsed++;
    }
    value_set_number(linting->arena, findings->out, "total", (double)linting->files.count);
    value_set_number(linting->arena, findings->out, "unparsed", (double)tally.unparsed);
    return tally;
}

static const char *count_files(const Linting *linting, Tally tally) {
    const char *all = str_count(linting->arena, linting->files.count, "file");
    if (tally.linted == linting->files.count)
        return all;
    return str_format(linting->arena, "%zu of %s", tally.linted, all);
}

static const char *summary_of_same(const Linting *linting, const Findings *findings, Tally tally) {
    Arena *arena = linting->arena;
    const Package *before = findings->before->eslint, *after = findings->after->eslint;
    Buffer text = {.arena = arena};
    buffer_format(&text, "%s of ESLint %s on %s, ",
                  str_count(arena, (size_t)value_get(findings->out, "reports")->number, "report"),
                  after->version, count_files(linting, tally));
    if (before == after)
        buffer_add(&text, "before and after");
    else
        buffer_format(&text, "as with ESLint %s", before->version);
    if (findings->allowed)
        buffer_format(&text, " but for %zu from ESLint's own changes", findings->allowed);
    if (tally.unparsed)
        buffer_format(&text, "; ESLint cannot parse %zu of them with either config",
                      tally.unparsed);
    if (tally.linted < linting->files.count)
        buffer_add(&text, "; a longer --timeout lints more of them");
    return text.data;
}

static void blame_parse_errors(const Linting *linting, Findings *findings) {
    size_t at = 0;
    while (!value_get(result_at(findings->before, at), "unparsed"))
        at++;
    findings_add(findings, NULL,
                 str_format(linting->arena, "the eslintrc already fails on %s: %s",
                            host_show(linting->migration->host, linting->files.items[at].key),
                            value_get_text(result_at(findings->before, at), "unparsed")),
                 "give the eslintrc the parser or the \"parserOptions\" that these files need, or "
                 "ignore them, and run this again");
}

static Verdict judge(const Linting *linting, const LintRun *before, const LintRun *after,
                     Value *out) {
    Arena *arena = linting->arena;
    Findings findings = {
        .migration = linting->migration, .out = out, .before = before, .after = after};
    Tally tally = compare_runs(linting, &findings);
    const char *files = count_files(linting, tally), *reason = NULL;
    bool fails_after = value_count(value_get(out, "findings")) > findings.about_eslintrc;
    if (fails_after) {
        conclude(arena, out, "different", NULL,
                 str_format(arena, "when ESLint %s lints %s", after->eslint->version, files));
        return VERDICT_REFUTED;
    }
    if (!before->results) {
        reason = str_format(arena, "ESLint %s cannot run an eslintrc", before->eslint->version);
        findings_add(&findings, NULL, "there are no reports to compare with",
                     "run this with ESLint 8.57 or 9 installed, or " WITHOUT_LINTING);
    } else if (tally.has_crash_before) {
        reason = str_format(arena, "ESLint %s stops on the eslintrc", before->eslint->version);
    }
    if (reason) {
        conclude(arena, out, "after-only", reason,
                 str_concat(arena, "the reports cannot be compared, since ", reason, ""));
        return VERDICT_UNTESTED;
    }
    // No rule runs on a file that does not parse.
    if (tally.unparsed * 2 > tally.linted) {
        reason = str_format(arena, "ESLint %s cannot parse %zu of %s, so no rule ran on them",
                            after->eslint->version, tally.unparsed,
                            str_count(arena, tally.linted, "file"));
        blame_parse_errors(linting, &findings);
        conclude(arena, out, "skipped", reason, reason);
        return VERDICT_UNTESTED;
    }
    conclude(arena, out, "same", NULL, summary_of_same(linting, &findings, tally));
    return VERDICT_PROVEN;
}

static Verdict prove_with(const Linting *linting, const Package *eslint, LintRun *last,
                          Value *out) {
    LintRun before = *last;
    // Another ESLint may lack the removed rules, so it gets the config as it is written.
    Draft draft = *linting->draft;
    if (eslint == linting->migration->proof->other_eslint)
        draft = draft_write(linting->migration, (Omissions){0});
    *last = lint_run_draft(linting->migration, eslint, files_of(linting, &before), &draft,
                           linting->replaced);
    return judge(linting, &before, last, out);
}

// NULL if the reports can be compared.
static const char *obstacle_to(const Linting *linting) {
    const Migration *migration = linting->migration;
    if (!core_version(migration->core))
        return "the ESLint in package.json is not installed: install the project's packages";
    if (!linting->files.count)
        return "the project has no file to lint: add one, or " WITHOUT_LINTING;
    return NULL;
}

// Another ESLint is compared with the flat config on the project's own, where that can run it. So
// the allowance for ESLint's own changes cannot hide a fault of the config.
Verdict lint_prove(Migration *migration, const Draft *draft, Strings replaced, Value *document) {
    Arena *arena = migration->arena;
    Linting linting = {migration, arena, lint_run_order(migration, replaced), draft, replaced};
    if (obstacle_to(&linting)) {
        lint_skip(migration, obstacle_to(&linting), document);
        return VERDICT_UNTESTED;
    }
    const Package *own = migration->core->package, *other = migration->proof->other_eslint;
    LintRun last = {.eslint = own};
    if (installed_eslint_is(migration, "<10"))
        last = lint_run_eslintrc(migration, files_of(&linting, &last));
    if (!installed_eslint_is(migration, ">=8.57"))
        return prove_with(&linting, other, &last,
                          start_proof(arena, document, "lint", other->version));
    Verdict verdict =
        prove_with(&linting, own, &last, start_proof(arena, document, "lint", own->version));
    if (verdict != VERDICT_PROVEN || !other)
        return verdict;
    return prove_with(&linting, other, &last,
                      start_proof(arena, document, "otherLint", other->version));
}
