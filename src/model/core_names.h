// The names of ESLint's rules, for projects where ESLint itself cannot be asked.
#pragma once

#include "base/str.h"

#define CORE_NAMES_VERSION "8.57.1"

typedef enum {
    CORE_RECOMMENDED, // the rules of eslint:recommended
    CORE_CURRENT,     // the rules of eslint:all, which are those that are not deprecated
    CORE_EVERY,       // the deprecated rules too
} CoreSet;

Strings core_names(Arena *arena, CoreSet set);
bool core_names_have(const char *name);
// Whether ESLint 9 and later lack a rule that ESLint 8 has.
bool core_name_removed_in_9(const char *name);
