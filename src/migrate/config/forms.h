// The form in which the flat config refers to each extended config.
#pragma once

#include "migrate/migration.h"

// Works out the forms that each could take, before any is tried. Fills in its `preset` and its
// `compat`, and its `refusals` where a form is out of the question.
void forms_find(Migration *migration);
// Gives each the best form with which the drafts come out the same, and leaves the corrections that
// those forms need in the outline.
void forms_choose(Migration *migration);
