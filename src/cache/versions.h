// When `node` is a version manager's shim, files and variables choose the Node that it runs.
#pragma once

#include "base/fs.h"

// A hash of all that could choose it for a command run in `cwd`.
uint64_t cache_version_choice(Fs *fs, const char *cwd);
