// The commands in package.json that run ESLint, and what flat config changes about them.
#pragma once

#include "migrate/migration.h"

// What the project's own scripts pass as --ext. `script` gets the name of the first that does.
Strings scripts_extensions(Host *host, const char *home, const char **script);
// Adds {file, name, command, replacement, changes} for each script that has to change.
void scripts_describe(const Migration *migration, Value *list);
