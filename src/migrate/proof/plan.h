// A migration's document, but for its proofs: the config, and the steps that are left to the user.
#pragma once

#include "migrate/config/draft.h"

// Gives every key the value that it has when the eslintrc cannot be read.
void plan_start(Arena *arena, Value *document);
// Makes the session lint what the project's scripts chose with --ext, and says so in the document.
void plan_adopt_extensions(Session *session, Value *document);
// `missing` is as steps_missing_packages gives it.
void plan_describe(const Migration *migration, const Draft *draft, Strings missing,
                   Value *document);
