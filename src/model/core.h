// ESLint's own rules and configs: the project's ESLint if it has one, else a built-in list of
// names.
#pragma once

#include "model/install.h"

typedef struct {
    Store *store;
    const char *entry; // of the project's ESLint; NULL when it has none
    const Package *package;
    bool loaded;
    Install *install;          // NULL when the built-in list stands in
    const Diagnostic *problem; // why an ESLint that is there could not be used
    const ConfigFile *configs[2];
} Core;

// The ESLint that is found from `first`, or else from `second`. Nothing is evaluated yet.
Core *core_find(Store *store, const char *first, const char *second);
// Whether the rule exists. `definition` gets its schema and description, if they are known.
bool core_rule(Core *core, const char *name, Value **definition, Diagnostics *diagnostics);
Strings core_rule_names(Core *core, Arena *arena);
// "recommended" or "all"; NULL for any other name.
const ConfigFile *core_config(Core *core, const char *name, Site asked_at,
                              Diagnostics *diagnostics);
// "ESLint 8.57.1".
const char *core_label(const Core *core);
// ESLint's environments; the last is NULL.
const char *const *core_environments(void);
