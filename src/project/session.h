// One question: what was asked, and all that is loaded to answer it.
#pragma once

#include "project/merge.h"
#include "project/project.h"
#include "project/variables.h"

// The options of include/eslint_resolve.h. Paths are as they were given.
typedef struct {
    Choices choices;
    const char *file, *filter, *output;
    const char *eslint; // another install of ESLint, for `doctor` and `migrate`; may be NULL
    Overlays overlays;
    Progress progress;
    double timeout_seconds;
    long max_warnings; // -1 for no limit
    int target;        // 8, 9 or 10; 0 for all three
    bool no_cache, no_exec, force;
    bool enabled_only, unused, deprecated; // which rules the map lists
    bool all_files;                        // of a diff, the rule map and `why`
    bool write;                            // of a migration
    bool no_lint;                          // of a migration, and of `doctor`
    bool redundant;                        // of `doctor`
    bool on_trust;                         // see EvaluatorSettings
    VariablesRead *variables;              // gets those that JavaScript read, when a session closes
} Request;

typedef struct {
    Arena *arena;
    const Request *request;
    Diagnostics *diagnostics;
    Host *host;
    Run run;
    Project project;
    const char *directory; // where the lookup of configs starts, or that of the named config
    const char *file;      // the source file that the question is about, or NULL
    bool prefetches;       // see project/prefetch.h
} Session;

// `start` is the directory to use when the request names neither a config nor a file; it may be
// NULL.
Session *session_open(Arena *arena, const char *cwd, const Request *request, const char *start,
                      Diagnostics *diagnostics);
// Finds the places of the diagnostics in scripts, then ends the child processes.
void session_close(Session *session);
// Loads and checks the session's own config, merged for the file in view or for none.
FileConfig *session_config(Session *session);
