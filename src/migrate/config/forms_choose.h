// Gives each extended config the best form with which the drafts come out the same.
#pragma once

#include "migrate/migration.h"

// Leaves the corrections that those forms need in the outline.
void choose_forms(Migration *m);
