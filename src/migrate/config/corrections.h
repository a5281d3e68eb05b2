// What a draft must set, beyond what the user wrote, for flat config to do as the eslintrc did.
#pragma once

#include "migrate/migration.h"

// What one block must set. Each value is NULL while there is nothing to correct in it.
struct Correction {
    Value *language; // ecmaVersion, sourceType and parserOptions
    Strings off, on; // environments whose globals are turned off, and on
    Value *globals;  // single ones, which come after those
    Value *linter_options;
    Value *settings;
    Value *rules;
    const Entry *parser_from, *processor_from;
};

// A correction that needs a block of its own.
struct Patch {
    Selectors selectors; // all must match
    Correction correction;
};

// How a draft treats a sample.
typedef struct {
    const SampleFile *sample;
    const FileConfig *config; // under the draft
    const Effect *effect;
    const Value *changes; // from the sample's effect to that one
} Mismatch;

// Adds the values that undo the changes. False if flat config has no way to undo any of them.
bool correction_add(Migration *migration, const Mismatch *mismatch, Correction *correction);
// When ESLint 8.57 lints a module, it turns `globalReturn` off in the very object that the config
// holds, and so for the scripts after it too. Only "commonjs" is safe from that. So in a project
// with modules, this adds the loss of `globalReturn` to the changes of a script that relies on it.
void correction_ask_for_commonjs(const Migration *migration, const Mismatch *mismatch);
