// What is left for the user to do: packages to add and remove, and files to delete.
#pragma once

#include "migrate/config/draft.h"

// The packages that a draft imports and cannot, as a package manager takes them.
Strings steps_missing_packages(const Migration *migration, const Draft *draft);
// {packages, command}, or null if there are none.
Value *steps_describe_command(const Migration *migration, Strings packages, bool removes);
// The packages that a draft imports and the project does not declare.
Strings steps_packages_to_add(const Migration *migration, const Draft *draft);
// The packages that the project declares and that nothing needs any more.
Strings steps_packages_to_remove(const Migration *migration, const Draft *draft);
// The absolute paths of the files that the flat config replaces. A package.json is among them if it
// has a key that does.
Strings steps_replaced_files(const Migration *migration);
// Adds {file, key} for each of those that can go.
void steps_describe_files(const Migration *migration, Strings files, Value *list);
