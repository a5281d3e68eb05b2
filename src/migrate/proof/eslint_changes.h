// What the versions of ESLint that a migration is for ask of it, and change by themselves.
#pragma once

#include "migrate/migration.h"

// Finds the plugins that need adapting, and the rules that are on and need more than a config.
void versions_survey(Migration *m);
// Adds {eslint, rule, change} for each of ESLint's own changes that may show in the reports.
void versions_describe_changes(const Migration *m, Value *list);
// Whether the rule reads an eslintrc by itself, whichever config ESLint uses.
bool versions_reads_eslintrc(const Rule *rule);
