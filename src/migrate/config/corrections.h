// Turns the differences that a draft makes for one file into the values that undo them.
#pragma once

#include "migrate/migration.h"

// How a draft treats a sample.
typedef struct {
    const Sample *sample;
    const FileConfig *config; // under the draft
    const Effect *effect;
    const Value *changes; // from the sample's effect to that one
} Mismatch;

// Adds to a correction. False if flat config has no way to undo any of the changes.
bool mend(Migration *m, const Mismatch *mismatch, Correction *correction);
