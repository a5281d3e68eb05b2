// Which ESLint lints each file of the trial, in which directory, and with which options.
#pragma once

#include "doctor/samples.h"

// One run of an `eslint` command. A monorepo whose packages each lint themselves has several.
typedef struct EslintRun {
    const char *directory;
    const Core *core;
    bool is_flat;
    Batches batches;
} EslintRun;

typedef LIST(EslintRun *) EslintRuns;

// Whether there is an ESLint, and it has the class that the trial uses.
bool setup_can_lint(const Core *core);
// Divides the batches among runs, and reports it if ESLint would read no config from the working
// directory. A batch that no installed ESLint can lint is in none of them.
EslintRuns setup_runs(Session *session, Batches batches);
// The run as `Setup` of src/worker/lint/trial-eslint.js.
Value *setup_describe(Session *session, const EslintRun *run);
