// Works out the forms that each extended config could take, before any is tried.
#pragma once

#include "migrate/migration.h"

// Fills in each one's `preset` and `compat`, and its `refusals` where a form is out of the
// question.
void forms_find(Migration *m);
