// ESLint 8's ignore file.
#pragma once

#include "eslintrc/store.h"

// Ignore patterns, and where they are written.
typedef struct {
    IgnoreSource source;
    Source *text;         // NULL for ESLint's default
    const Value *written; // a string, or an array of them
    const Origin *origin; // NULL unless they are part of a config
} IgnoreList;

// The .eslintignore of a directory, or else "eslintIgnore" in its package.json. NULL if neither.
// The result is the start of an IgnoreList.
const IgnoreSource *ignore_file_read(Store *store, const char *directory, Diagnostics *diagnostics);
