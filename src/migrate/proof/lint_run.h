// Runs one ESLint with one config on as many of the project's files as fit the time.
#pragma once

#include "migrate/config/draft.h"

typedef struct {
    const Package *eslint;
    const char *config;   // how messages call it
    const Value *results; // {reports} or {crash} for the first so many files; NULL after a failure
    const char *failure;  // why Node gave no answer, or NULL
    Strings patchers;     // the packages that replaced a method of the linter
} LintRun;

// The config of each file to lint, by its path. Those that say most come first.
Map lint_run_order(const Migration *migration, Strings replaced);
// The eslintrc, as the project's own ESLint reads it.
LintRun lint_run_eslintrc(Migration *migration, Strings files);
// The draft, without the files in `replaced`, and with the rules in comments under their new names.
LintRun lint_run_draft(Migration *migration, const Package *eslint, Strings files,
                       const Draft *draft, Strings replaced);
