// Plugins as they are installed, each evaluated once however many nodes declare it.
#pragma once

#include "eslintrc/store.h"

// One copy of a plugin on disk, or ESLint's own rules.
typedef struct {
    const char *entry;
    const Package *package;
    const Evaluation *evaluation;
    Map configs; // ConfigFile by name
} Install;

// `kind` is JOB_PLUGIN, JOB_RULES_DIRECTORY or JOB_CORE_RULES. A failure is in the evaluation.
Install *store_install(Store *store, JobKind kind, const char *entry);
// NULL when the plugin has no config of that name.
const ConfigFile *install_config(Store *store, Install *install, const char *name, Site asked_at);
// A member of "rules", "environments" or "configs", or NULL.
Value *install_member(Store *store, const Install *install, const char *part, const char *name);
// The names in one of those parts, or in "processors".
Strings install_names(Arena *arena, const Install *install, const char *part);
