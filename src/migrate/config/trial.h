// Tries the outline in its present forms, and corrects it until no sample differs.
#pragma once

#include "migrate/migration.h"

typedef struct {
    bool is_broken;    // the draft does not even load
    Strings errors;    // what ESLint would refuse
    Strings left;      // the differences that could not be corrected: "the rule semi"
    Strings corrected; // those that were
    size_t rules;      // how many of the corrected ones are rules
} Trial;

// Starts with no corrections, and leaves those that it found in the outline.
Trial trial_run(Migration *migration);
