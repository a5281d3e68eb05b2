// What flat config changes about the scripts and targets that run ESLint.
#pragma once

#include "migrate/migration.h"

// Adds {file, name, command, replacement, changes} for each that has to change.
void scripts_describe(const Migration *migration, Value *list);
