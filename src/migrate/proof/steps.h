// What is left for the user to do: packages to add and remove, and files to delete.
#pragma once

#include "migrate/config/draft.h"

// The packages that a draft imports and cannot, as a package manager takes them.
Strings chores_missing(const Migration *m, const Draft *draft);
// {packages, command}, or null if there are none.
Value *chores_describe_command(const Migration *m, Strings packages, bool removes);
// Those that it imports and the project does not declare, and those that nothing needs any more.
Strings chores_to_add(const Migration *m, const Draft *draft);
Strings chores_to_remove(const Migration *m, const Draft *draft);
// The absolute paths of the files that the flat config replaces. A package.json is among them if it
// has a key that does.
Strings chores_replaced_files(const Migration *m);
// Adds {file, key} for each of those that can go.
void chores_describe_files(const Migration *m, Strings files, Value *list);
