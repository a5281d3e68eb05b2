// The second proof: ESLint lints the project's files with each config.
#pragma once

#include "migrate/config/draft.h"
#include "migrate/proof/proof.h"

// Sets "lint" in the document, and "otherLint" for --eslint, as docs/reference/json.md has them.
// `replaced` are the files that the flat config has to do without.
Verdict lint_prove(Migration *migration, const Draft *draft, Strings replaced, Value *document);
// Sets "lint" for a proof that is not attempted.
void lint_skip(const Migration *migration, const char *reason, Value *document);
