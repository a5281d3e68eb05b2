// ESLint's core rules. They come from the project's ESLint, or from a built-in list of names when
// that is missing or does not load.
#pragma once

#include "model/install.h"

typedef struct {
    Run *run;
    const char *entry;         // the main file of the project's ESLint; NULL when it has none
    const Package *package;    // its package; use this only when `entry` is set
    bool loaded;               // core_load has been called
    Install *install;          // NULL when the built-in list is used
    const Diagnostic *problem; // why an installed ESLint could not be used
    // A package.json that could not be parsed, and was in the way of the search for ESLint; or
    // NULL.
    const Lookup *bad_manifest;
} Core;

// The directory in which the project's `eslint` command is taken to run, for a config that is in
// `folder`. docs/reference/which-config.md gives the rule.
const char *core_directory(Run *run, const char *folder);
// The ESLint of that directory.
Core *core_of_config(Run *run, const char *folder);
// Looks for ESLint from the directory `first`, and then from `second`. This does not wait for it to
// load, and it returns a Core even if there is no ESLint.
Core *core_find(Run *run, const char *first, const char *second);
// Warns of the core's `bad_manifest`, unless something was said about that file already.
void core_warn_of_manifest(const Core *core, Diagnostics *diagnostics);
// Loads ESLint's rules, unless that was done before, and reports why if they did not load.
void core_load(Core *core, Diagnostics *diagnostics);
// Whether the rule exists. `definition` gets its schema and description, if they are known.
bool core_rule(Core *core, const char *name, Value **definition, Diagnostics *diagnostics);
Strings core_rule_names(Core *core, Arena *arena);
// The installed version, or NULL.
const char *core_version(const Core *core);
// The name and version that messages use: "ESLint 9.39.5". With no ESLint installed, the version is
// that of the built-in list.
const char *core_label(const Core *core);

// If the installed ESLint says that a rule of this name was removed, suggests the rules that
// replace it, and sets the diagnostic's remedy.
void core_explain_retired(const Core *core, const char *name, Diagnostic *diagnostic);
