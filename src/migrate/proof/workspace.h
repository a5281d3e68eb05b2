// The project's own packages, and the packages that they have installed.
#pragma once

#include "host/host.h"

typedef struct {
    Strings folders;   // `home`, then those below it with a package.json or a project of Nx's
    bool has_eslintrc; // in or below `home`
    const char *root;  // the directory whose package.json gets what the flat config imports
    Strings members;   // `root`, then the packages of its workspace
} Workspace;

Workspace workspace_find(Host *host, const char *home);
// The names in the "dependencies" and "devDependencies" of the package in a directory.
Strings workspace_declared(Host *host, const char *directory);
// The package of this name that code in `directory` gets, or NULL.
const Package *workspace_installed(Host *host, const char *directory, const char *name);
