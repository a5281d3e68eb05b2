// A migration's document, but for its proofs.
#pragma once

#include "migrate/config/draft.h"

// Gives every key the value that it has when the eslintrc cannot be read.
void plan_start(Arena *arena, Value *document);
// `missing` is as chores_missing gives it.
void plan_describe(const Migration *m, const Draft *draft, Strings missing, Value *document);
