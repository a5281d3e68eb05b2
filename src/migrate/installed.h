// What the project has installed for a flat config to use: environments' globals, and packages.
#pragma once

#include "migrate/migration.h"

// One of the packages that ESLint itself depends on.
typedef struct {
    const char *directory;  // that ESLint loads it from; NULL if it has none
    const Package *package; // NULL likewise
} EslintDependency;

// By name, as the environment defines them. NULL when that is not known.
const Value *installed_globals(const ConfigArray *array, const char *id);
// The file that the flat config gets by importing this, or NULL.
const char *installed_import(const Migration *migration, const char *request);
// Whether it can import a package, and in a version that it can use.
bool installed_has(const Migration *migration, const char *name);
// Whether the project has an ESLint, and in this range of versions.
bool installed_eslint_is(const Migration *migration, const char *range);
// For "globals", "@eslint/js" or "@eslint/eslintrc".
EslintDependency installed_with_eslint(const Migration *migration, const char *name);
