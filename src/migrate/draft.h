// Writes the outline, with its present forms and corrections, as a flat config.
#pragma once

#include "migrate/migration.h"

typedef struct {
    bool omits_fixup;   // @eslint/compat changes no setting, so a draft can be tried without it
    bool omits_retired; // a proof cannot hold with the line that turns off what a target lacks
} Omissions;

typedef struct {
    const char *config;
    const char *snapshot;     // NULL when no config needs one
    Strings packages;         // that the two import
    Map codes;                // how it refers to each extended config, by the address of that
    Diagnostics *diagnostics; // about what could not be written
} Draft;

Draft draft_write(Migration *m, Omissions omissions);
// As Run.drafts has it.
Value *draft_files(Migration *m, const Draft *draft);
