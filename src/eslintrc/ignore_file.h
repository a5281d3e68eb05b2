// ESLint 8's ignore file.
#pragma once

#include "eslintrc/store.h"

// The .eslintignore of a directory, or else "eslintIgnore" in its package.json. NULL if neither.
IgnoreSource *ignore_file_read(Store *store, const char *directory, Diagnostics *diagnostics);
