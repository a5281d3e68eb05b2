// Compares the reports on one file, and says which plugin is behind a difference and what cures it.
#pragma once

#include "migrate/proof/lint_run.h"

typedef struct {
    Migration *migration;
    const LintRun *before, *after;
    Value *out;            // whose "reports", "differences", "allowed" and "findings" grow
    Map seen;              // each cause is named once
    size_t about_eslintrc; // how many of the findings are faults that the eslintrc has already
    size_t allowed;        // how many reports differ because of ESLint's own changes
} Findings;

// `plugin` is NULL when none is to blame. Gives the finding, or NULL if it was made before.
Value *findings_add(Findings *findings, const char *plugin, const char *problem, const char *cure);
// Each result is {reports} or {crash}, as worker/lint/lint.js gives it, or NULL if it was not
// linted.
void findings_compare(Findings *findings, const char *path, const FileConfig *config,
                      const Value *before, const Value *after);
