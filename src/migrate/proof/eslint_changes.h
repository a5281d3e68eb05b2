// What ESLint's newer versions change by themselves, whatever the config.
#pragma once

#include "migrate/migration.h"

// Two major versions of ESLint, and a report that only one of them gives.
typedef struct {
    int from, to;
    const char *rule; // NULL for a report of ESLint's own, about a comment
    bool is_new;      // `to` gives it
} ReportChange;

// Whether one of ESLint's own changes accounts for it, in a file that has this config.
bool eslint_changes_explain(Migration *migration, const FileConfig *config, ReportChange change);
// Adds {eslint, rule, change} for each of ESLint's own changes that may show in the project.
void eslint_changes_describe(const Migration *migration, Value *list);
// Whether some file has a rule on with the option that makes it read an eslintrc by itself.
bool rules_need_eslintrc(const Migration *migration);
