// The two ways in which a draft may differ from the eslintrc and still count as the same: it
// defines spare globals (spare_globals.h), and it has the rules of --rulesdir in a plugin.
#pragma once

#include "compare/compare.h"
#include "migrate/migration.h"

// As effect_changes, without those differences.
Value *allowances_changes(Migration *migration, const Effect *old, const Effect *new,
                          Value *renamed);
// Takes those differences out of a comparison of the eslintrc with a draft.
void allowances_apply(Migration *migration, Comparison *comparison);
// Sentences for the plan, about what the last draft has left out.
Strings allowances_notes(const Migration *migration);
