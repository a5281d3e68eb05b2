// ESLint's own rules: those of the project's ESLint if it has one, else a built-in list of names.
#pragma once

#include "model/install.h"

typedef struct {
    Run *run;
    const char *entry;         // of the project's ESLint; NULL when it has none
    const Package *package;    // NULL likewise
    bool loaded;               // core_load has run
    Install *install;          // NULL when the built-in list stands in
    const Diagnostic *problem; // why an ESLint that is there could not be used
} Core;

// The ESLint that is found from `first`, or else from `second`. Nothing is evaluated yet.
Core *core_find(Run *run, const char *first, const char *second);
// Evaluates its rules, once, and reports why if that fails.
void core_load(Core *core, Diagnostics *diagnostics);
// Whether the rule exists. `definition` gets its schema and description, if they are known.
bool core_rule(Core *core, const char *name, Value **definition, Diagnostics *diagnostics);
Strings core_rule_names(Core *core, Arena *arena);
// The installed version, or NULL.
const char *core_version(const Core *core);
// "ESLint 8.57.1".
const char *core_label(const Core *core);

// If the installed ESLint says that a rule of this name was retired, adds its successors as
// suggestions, and the remedy.
void core_explain_retired(const Core *core, const char *name, Diagnostic *diagnostic);
