// Plugins as they are installed, each evaluated once however many configs declare it.
#pragma once

#include "model/run.h"

// One copy of a plugin, or ESLint's own rules.
typedef struct {
    Arena *arena;                 // that its members are unpacked into
    const char *entry;            // its file; NULL for an object that a flat config makes itself
    const Package *package;       // never NULL, but it may have no name
    const Evaluation *evaluation; // that it came from
    const Value *members;         // {rules, configs, processors, environments}; NULL on failure
} Install;

// `kind` is JOB_PLUGIN, JOB_RULES_DIRECTORY or JOB_CORE_RULES. A failure is in the evaluation.
Install *install_load(Run *run, JobKind kind, const char *entry);
// A member of "rules", "environments" or "configs", or NULL.
Value *install_member(const Install *install, const char *part, const char *name);
// The names in one of those parts, or in "processors".
Strings install_names(Arena *arena, const Install *install, const char *part);
// Whether two files are one install, or the same file of one published version of a package.
bool install_is_twin(Host *host, const char *entry, const char *other);
