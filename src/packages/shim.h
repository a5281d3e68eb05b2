// The small scripts that package managers put between a command and the program that it runs.
#pragma once

#include "base/fs.h"

// The folders that pnpm's script for ESLint's command puts first in NODE_PATH. `modules` is the
// node_modules that holds ESLint. There are none under other package managers.
Strings shim_node_path(Fs *fs, const char *modules);
// If the program does nothing but run another with the same arguments, that other; or else NULL.
const char *shim_target(Fs *fs, const char *program);
