// The project's package manager, and the commands that advice tells people to run.
#pragma once

#include "packages/lookup.h"

// The directory in which to run a command that changes the packages of `directory`: the nearest
// that has a package.json and is in no node_modules.
const char *manager_directory(Finder *finder, const char *directory);
// The command that adds these space-separated packages there. NULL when the names are not safe to
// paste into a shell.
const char *manager_add_command(Finder *finder, const char *directory, const char *packages);
// The same for one package and a range of versions, or an alias such as "npm:other".
const char *manager_add_range_command(Finder *finder, const char *directory, const char *package,
                                      const char *range);
const char *manager_remove_command(Finder *finder, const char *directory, const char *packages);

// Packages to install in one package of a workspace, each as "name@range".
typedef struct {
    const char *directory;
    Strings packages;
} MemberInstall;

typedef LIST(MemberInstall) MemberInstalls;

bool manager_is_npm(Finder *finder, const char *directory);
// The commands that install those, to be run in `root`. Only npm needs the `overrides`, which are
// as `npm pkg set` takes them. There are no commands if some name is not safe to paste.
Strings manager_install_commands(Finder *finder, const char *root, MemberInstalls installs,
                                 Strings overrides);
