// Config files, each loaded once however many trees use it.
#pragma once

#include "eslintrc/body.h"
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

// The file that holds its text, which for JavaScript may be a module that it requires.
static inline const char *config_file_place(const ConfigFile *file) {
    return file->source ? source_name(file->source) : file->path;
}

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
// In `eslint` mode, makes errors of the warnings that ESLint would refuse a file.
void store_harden(const Store *store, Diagnostics *problems);
// A config that was not read from a file.
ConfigFile *store_wrap(Store *store, const char *path, Source *source, const Value *config);
// A config that a plugin holds: `answer` is its part of the plugin's evaluation.
ConfigFile *store_wrap_evaluated(Store *store, const Evaluation *evaluation, const Value *answer,
                                 const char *name, Site asked_at);
// Reports a config file's `read_error`, or that of any other file.
Diagnostic *store_refuse_unreadable(Store *store, Diagnostics *diagnostics, Site site,
                                    const char *path, int error);
