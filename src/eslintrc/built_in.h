// What ESLint itself supplies to an eslintrc: two configs, and the environments.
#pragma once

#include "eslintrc/store.h"

// The config eslint:recommended or eslint:all, by the name after the colon. NULL for any other.
const ConfigFile *built_in_config(Store *store, Core *core, const char *name, Site asked_at,
                                  Diagnostics *diagnostics);
Strings built_in_environments(Arena *arena, Core *core);
bool built_in_has_environment(Core *core, const char *name);
