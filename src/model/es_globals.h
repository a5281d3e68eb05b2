// The editions of JavaScript, and the globals that flat config defines for each.
#pragma once

#include "model/core.h"

enum { ES3 = 3, ES5 = 5, ES_EVERY = 9999 };

// The edition that an `ecmaVersion` means: 3, 5 or a year, so that 6 gives 2015. The result is 0
// for "latest", and for anything else that is not a version.
int es_edition(const Value *version);
// The year that "latest" means to the project's ESLint.
int es_latest(Core *core, Arena *arena);
// The names that an edition defines. All are read-only.
Strings es_globals(Core *core, Arena *arena, int edition);
