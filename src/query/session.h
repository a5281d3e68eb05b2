// One run: what was asked, and all that is loaded to answer it.
#pragma once

#include "eslintrc/cascade.h"
#include "eslintrc/verify.h"

// The options of include/eslint_resolve.h. Paths are as they were given.
typedef struct {
    const char *config, *file, *extra_config, *plugins_directory, *filter, *output;
    Strings rule_directories;
    Strings extensions; // each starts with a dot
    Flags flags;
    Progress progress;
    double timeout_seconds;
    long max_warnings; // -1 for no limit
    int target;        // 8, 9 or 10; 0 for all three
    Mode mode;
    bool no_eslintrc, no_cache, no_exec, enabled_only, force;
    bool on_trust; // see EvaluatorSettings
} Request;

typedef struct {
    Arena *arena;
    const Request *request;
    Diagnostics *diagnostics;
    Host *host;
    Store store;
    Cascade cascade;
    OptionChecker checker;
    const char *directory; // where the cascade starts, or that of the named config
    const char *file;      // the source file in view, or NULL
} Session;

// The tree for some directory, with its references resolved.
typedef struct {
    Tree *tree;
    Rulebook *book;
} Project;

// A project, merged for the file in view or for none.
typedef struct {
    Tree *tree;
    Rulebook *book;
    Merged merged;
} View;

// `start` is the directory to use when the request names neither a config nor a file; it may be
// NULL.
Session *session_open(Arena *arena, const char *cwd, const Request *request, const char *start,
                      Diagnostics *diagnostics);
// Finds the places of the diagnostics in scripts, then ends the child processes.
void session_close(Session *session);
// False, with an empty project, when the directory has no config. Options are not checked yet.
bool session_project(Session *session, Arena *arena, const char *directory, Project *project);
// Loads and checks the session's own project. `with_defaults` is for --print-config.
View session_view(Session *session, bool with_defaults);
