// Plugins as they are installed. Each is loaded once, however many configs declare it.
#pragma once

#include "model/run.h"

// One installed copy of a plugin, a --rulesdir directory, or ESLint's core rules.
typedef struct {
    Arena *arena;      // members arrive from Node packed, and are unpacked into this on first use
    const char *entry; // its file or directory; NULL for an object that a flat config makes itself
    const Package *package;       // never NULL, but the package may have no name
    const Evaluation *evaluation; // the result of loading it in Node
    const Value *members; // {rules, configs, processors, environments}; NULL if it did not load
} Install;

// Loads the install, unless the run has it already. `kind` is JOB_PLUGIN, JOB_RULES_DIRECTORY or
// JOB_CORE_RULES. This reports nothing: a failure is left in the install's evaluation.
Install *install_load(Run *run, JobKind kind, const char *entry);
// The member with that name, or NULL. `part` is "rules", "environments" or "configs".
Value *install_member(const Install *install, const char *part, const char *name);
// The names in one of those parts, or in "processors".
Strings install_names(Arena *arena, const Install *install, const char *part);
// Whether two paths are the same file, or the same file in two installs of one published version.
bool install_is_same(Host *host, const char *entry, const char *other);
