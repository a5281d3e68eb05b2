// The half of a migration that decides how the flat config is written.
#pragma once

#include "migrate/migration.h"

// What the next draft has besides the outline.
struct Drafting {
    Strings extra_ignores;    // patterns for what only flat config would lint
    Strings old_plugins;      // that need @eslint/compat, by name
    Strings removed_rules;    // core rules that are on, and that a target lacks
    Strings switched_off;     // the language's globals that the first block turns off for all files
    Strings spare_globals;    // see spare_globals.h
    Strings left_out_globals; // those of them that the last draft defines
    bool needs_schemas;       // a rule without a schema has options
    bool needs_require;       // an import gave something else than `require` does
};

// Once there are samples, finds the plugins and rules that newer versions of ESLint need adapted.
void drafting_start(Migration *migration);
// Tries drafts until the best forms and their corrections are found. draft_write then gives the
// config.
void drafting_settle(Migration *migration);
