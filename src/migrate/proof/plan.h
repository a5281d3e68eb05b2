// A migration's document, but for its proofs: the config, and what is left to the user.
#pragma once

#include "migrate/config/draft.h"
#include "migrate/proof/proof.h"

// Gives every key the value that it has when the eslintrc cannot be read.
void plan_start(Arena *arena, Value *document);
// Call this once the document has its proofs, and says whether the config was written.
void plan_describe(const Migration *migration, const Draft *draft, Verdict verdict,
                   Value *document);
// For a project that has only this flat config. All that is left is to upgrade ESLint.
void plan_describe_flat(const Migration *migration, const char *config, Value *document);
