// The project's package manager, and the commands that advice tells people to run.
#pragma once

#include "base/fs.h"

// The command that adds these space-separated packages, for the package manager that the project
// at `directory` uses. NULL when the names are not safe to paste into a shell.
const char *manager_add_command(Fs *fs, const char *directory, const char *packages);
