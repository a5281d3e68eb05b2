// Config files and plugins, each loaded once however many trees use it.
#pragma once

#include "config/body.h"
#include "script/host.h"

typedef struct {
    const char *path;      // what its relative paths start from
    const char *real_path; // the same pointer for every spelling of one file; NULL if it is no file
    Source *source;
    const Body *body;      // NULL when it did not load
    Diagnostics *problems; // to report wherever it is used
    int read_error;        // errno; this one problem is left to whoever named the file
    bool declined;         // it holds no config: a package.json without one, or a false export
    const Evaluation *evaluation; // for JavaScript
} ConfigFile;

// One copy of a plugin on disk, or ESLint's own rules.
typedef struct {
    const char *entry;
    const Package *package;
    const Evaluation *evaluation;
    Map configs; // ConfigFile by name
} Install;

typedef struct {
    Arena *arena;
    Host *host;
    bool as_eslint; // what ESLint refuses is an error, not a warning
    Map files, installs, cores, directories;
} Store;

// `asked_at` is the place that names the file, for a note if it fails.
const ConfigFile *store_config(Store *store, const char *path, Site asked_at);
// The config file that ESLint picks in a directory, or NULL.
const ConfigFile *store_config_in(Store *store, const char *directory);
// The first file in a directory that could be its config, without running anything. May be NULL.
const char *store_peek_in(Store *store, const char *directory);
// In order of priority; the last is NULL.
const char *const *store_config_names(void);
bool store_is_config_name(const char *name);
// A config that was not read from a file.
ConfigFile *store_wrap(Store *store, const char *path, Source *source, const Value *config);
// Reports a config file's `read_error`, or that of any other file.
Diagnostic *store_refuse_unreadable(Store *store, Diagnostics *diagnostics, Site site,
                                    const char *path, int error);

// `kind` is JOB_PLUGIN, JOB_RULES_DIRECTORY or JOB_CORE_RULES. A failure is in the evaluation.
Install *store_install(Store *store, JobKind kind, const char *entry);
// NULL when the plugin has no config of that name.
const ConfigFile *install_config(Store *store, Install *install, const char *name, Site asked_at);
// A member of "rules", "environments" or "configs", or NULL.
Value *install_member(Store *store, const Install *install, const char *part, const char *name);
// The names in one of those parts, or in "processors".
Strings install_names(Arena *arena, const Install *install, const char *part);
