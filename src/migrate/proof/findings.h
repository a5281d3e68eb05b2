// Compares the reports on one file, and says which plugin is behind a difference and what cures it.
#pragma once

#include "migrate/migration.h"

typedef struct {
    Migration *migration;
    Value *out;       // whose "reports", "differences" and "findings" grow
    Strings patchers; // the packages that replaced a method of the linter
    Map seen;         // each cause is named once
} Findings;

// `plugin` is NULL when none is to blame.
void findings_add(Findings *findings, const char *plugin, const char *problem, const char *cure);
// Each result is {reports} or {crash}, as worker/lint/lint.js gives it, or NULL if it was not
// linted.
void findings_compare(Findings *findings, const char *path, const FileConfig *config,
                      const Value *before, const Value *after);
