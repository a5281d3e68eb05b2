// The environment variables that configs read. A page must not show their values.
#pragma once

#include "host/evaluator.h"

typedef struct {
    Arena *arena;
    Map by_user, by_packages; // sets of names, by whose code read them
    bool incomplete;          // some code failed, or did what cannot be watched
} VariablesRead;

// Adds what the evaluator's JavaScript read.
void variables_note(VariablesRead *variables, const Evaluator *evaluator);
