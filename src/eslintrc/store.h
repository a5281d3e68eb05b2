// Config files, each loaded once however many trees use it.
#pragma once

#include "eslintrc/body.h"
#include "eslintrc/policy.h"
#include "model/array.h"

typedef struct {
    const char *path;      // NULL for the command line and for ESLint's built-in configs
    const char *directory; // what its relative paths start from; NULL for the built-in configs
    const char *real_path; // the same pointer for every spelling of one file; NULL if it is no file
    Source *source;        // NULL when it could not be read
    const Body *body;      // NULL when it did not load
    Diagnostics *problems; // the file's own problems, which each tree that uses it reports
    int read_error;        // an errno value, or 0; it is reported at the place that names the file
    bool holds_no_config;  // a package.json without "eslintConfig", or a falsy export
    bool may_be_flat;      // it is a script whose export only a flat config could be
    const Evaluation *evaluation; // the result of running it; NULL unless it is JavaScript
} ConfigFile;

typedef struct {
    Run *run;
    Arena *arena;
    Host *host;
    const ModePolicy *policy;
    Map files;       // ConfigFile by path
    Map directories; // the ConfigFile that ESLint picks in each
    Map members;     // ConfigFile by the plugin or ESLint that holds it, and its name
    Map splits;      // the warnings of copies.c by their message, so that later files add to them
} Store;

// `asked_at` is the place that names the file, for a note if it fails.
const ConfigFile *store_config(Store *store, const char *path, Site asked_at);
// The config file that ESLint picks in a directory, or NULL.
const ConfigFile *store_config_in(Store *store, const char *directory);
// The first file in a directory that could be its config, without running anything. May be NULL.
const char *store_config_path_in(Store *store, const char *directory);
// NULL when the plugin has no config of that name.
const ConfigFile *store_plugin_config(Store *store, const Install *install, const char *name,
                                      Site asked_at);
// Where the config that `owner` holds under this name is kept.
void **store_member_slot(Store *store, const void *owner, const char *name);
// A config that was not read from a file.
ConfigFile *store_config_from_value(Store *store, const char *directory, Source *source,
                                    const Value *config);
// The names that a config file can have, in ESLint's order of priority. The list ends with NULL.
const char *const *store_config_names(void);
bool store_is_config_name(const char *name);
// In `eslint` mode, turns each warning that ESLint would refuse a file into an error.
void store_escalate_refusals(const Store *store, Diagnostics *problems);
