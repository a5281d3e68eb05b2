// What has to be installed together to move a project to a version of ESLint.
#pragma once

#include "migrate/migration.h"

// The release that reads eslint.config.mjs by itself, and still reads an eslintrc as it always did.
#define FIRST_FLAT_ESLINT "8.57.1"

// A package of the project's that does not support the version.
typedef struct {
    const char *name;
    const Package *package;
    const Package *cause; // whose peer range leaves the version out; NULL if it is only too old
    const char *version;  // to install; NULL if the package stays as it is
} Blocker;

typedef struct {
    int eslint;
    LIST(Blocker) blockers;
    Strings packages; // as a package manager takes them
    Strings commands; // to run at the workspace's root, in order; empty if a name is not safe
    Strings notes;    // whole sentences
} Upgrade;

typedef struct {
    int eslint;      // 8, 9 or 10; 0 to leave ESLint as it is
    Strings adding;  // "name@version" for packages to add to the root by the same command
    Strings added;   // names that an earlier step adds to the root
    Strings removed; // names that an earlier step removes from it
} UpgradeRequest;

Upgrade upgrade_find(const Migration *migration, UpgradeRequest request);
// The command that installs the release of a package that is known to suit that ESLint. NULL if
// none is known that is newer.
const char *upgrade_command_for(const Migration *migration, const Package *package, int eslint);
