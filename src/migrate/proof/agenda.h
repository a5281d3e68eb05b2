// The steps of a plan in their order, and in the words that the text and the page both show.
#pragma once

#include "migrate/config/draft.h"
#include "migrate/proof/proof.h"

// Adds to "steps" for the lists that the document already has, and sets "add", "missing" and
// "remove".
void agenda_add_migration(const Migration *migration, const Draft *draft, Verdict verdict,
                          Value *document);
// Adds the last steps, to a newer ESLint than `installed`, and sets "upgrade". `draft` is NULL for
// a project that has a flat config already.
void agenda_add_upgrade(const Migration *migration, const Draft *draft, int installed,
                        Value *document);
