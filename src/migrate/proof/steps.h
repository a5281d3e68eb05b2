// What is left for the user to do: packages to add and remove, and files to delete.
#pragma once

#include "migrate/config/draft.h"
#include "migrate/proof/upgrade.h"

// The packages that a draft imports and cannot, by name.
Strings steps_missing_packages(const Migration *migration, const Draft *draft);
// Whether the project has no ESLint that could run the flat config, and could be given one.
bool steps_need_eslint(const Migration *migration);
// Installs what a draft imports and the project does not declare, with an ESLint that can run it.
Upgrade steps_install(const Migration *migration, const Draft *draft);
// The packages that the project declares and that nothing needs any more.
Strings steps_packages_to_remove(const Migration *migration, const Draft *draft);
// The absolute paths of the files that the flat config replaces. A package.json is among them if it
// has a key that does.
Strings steps_replaced_files(const Migration *migration);
// Adds {file, key} for each of those that can go.
void steps_describe_files(const Migration *migration, Strings files, Value *list);
