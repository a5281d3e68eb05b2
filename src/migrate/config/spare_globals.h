// Flat config defines the language's globals by `ecmaVersion`, and eslintrc did only by `env`. A
// global that only flat config defines is spare if no report depends on it. It needs no switch.
#pragma once

#include "migrate/migration.h"

// A global is spare if no rule about globals is on where it is new, and each file there passes one
// of three tests: its rules never look at variables, it does not name the global, or the project's
// ESLint reports the same on it with the global and without.
Strings spare_globals_find(Migration *migration);
// The globals of the effect's edition that it does not define. Only these were judged for it.
Strings spare_globals_new_for(const Migration *migration, const Effect *effect);
