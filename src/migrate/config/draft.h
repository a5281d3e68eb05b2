// Writes the outline, with its present forms and corrections, as a flat config.
#pragma once

#include "migrate/migration.h"

typedef struct {
    // Leaves out the call of @eslint/compat. That changes no setting, so a draft can be tried
    // before the package is installed.
    bool omits_fixup;
    // Leaves out the block that turns off the rules which ESLint 9 removed. With it, the draft
    // would differ from the eslintrc.
    bool omits_removed_rules;
} Omissions;

typedef struct {
    const char *config;
    const char *snapshot;     // NULL when no config needs one
    Strings packages;         // that the two import
    Map codes;                // how it refers to each extended config, by the address of that
    Strings notes;            // sentences about what was left out, since no report changes by it
    Diagnostics *diagnostics; // about what could not be written
} Draft;

Draft draft_write(Migration *migration, Omissions omissions);
// The draft's files and the packages that it borrows from ESLint, in the form of Run.drafts.
Value *draft_files(Migration *migration, const Draft *draft);
// A session in which the draft is the named config. It has its own diagnostics, and shares the
// migration's host, so it needs no closing.
Session *draft_open_session(Migration *migration, const Draft *draft);
