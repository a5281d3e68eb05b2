// The second proof: the project's ESLint lints some real files with each config.
#pragma once

#include "migrate/config/draft.h"

// Fills in {status, reason, files, reports, differences, findings}, as docs/reference/json.md has
// them. `replaced` are the files that the flat config has to do without. False if the proof fails.
bool lint_prove(Migration *migration, const Draft *draft, Strings replaced, Value *out);
// The same keys for a proof that is not attempted.
void lint_skip(Arena *arena, const char *reason, Value *out);
