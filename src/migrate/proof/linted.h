// Makes a migration about the files that the project really lints, which `eslint .` may not find.
#pragma once

#include "migrate/migration.h"

// Before the eslintrc is read, gives the session the extensions, globs, ignore files and rule
// directories of the project's lint commands.
void linted_adopt(Migration *migration);
// Once there is an outline, sets the migration's `more_files` and `more_extensions`.
void linted_narrow(Migration *migration);
// Says in the document what was adopted.
void linted_describe(const Migration *migration, Value *document);
