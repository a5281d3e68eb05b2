// Which Node runs the project's code, and how it is to be started.
#pragma once

#include "base/fs.h"

// What the project's own ESLint would be started with.
typedef struct {
    const char *directory;     // ESLint's, with links resolved; NULL if none is in a node_modules
    const char *plug_and_play; // the project's .pnp.cjs, or NULL
    Strings node_path;         // what ESLint's command adds to NODE_PATH
    bool replaces; // `directory` is that of --eslint, which all code gets when it asks for `eslint`
} EslintCommand;

typedef struct {
    EslintCommand eslint;
    const char *cwd;
    const char *program;   // NULL if PATH has no Node
    bool met_bun;          // Bun stands in for `node` on PATH, and was passed over
    const char *temporary; // the name of the directory that Yarn put on PATH for this run, or NULL
    const char *options;   // NODE_OPTIONS, without what the worker loads itself
    Strings preloads;      // the modules of --require, which the worker loads and watches
    const char *unseen_option; // an option whose code cannot be watched, or NULL
    const char *code_cache;    // where Node may keep compiled code, or NULL
} Launch;

Launch *launch_find(Fs *fs, const char *cwd, EslintCommand eslint);
// "NAME=value" for each variable to start it with. `restored` gets what the worker must then put
// back, so that code sees the variables of our caller.
Strings launch_environment(Arena *arena, const Launch *launch, Strings *restored);
