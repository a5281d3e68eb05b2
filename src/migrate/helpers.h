// The functions that are copied into a generated module: those of helpers/, or else the export's.
#pragma once

#include "base/str.h"

typedef struct {
    Strings imports;       // whole statements
    Strings constants;     // lines that must come before their use
    const char *functions; // declarations, which can come last
} Helpers;

Strings helpers_names(Arena *arena);
// The named ones and those that they import, with their descriptions but without their types.
Helpers helpers_write(Arena *arena, Strings names);
