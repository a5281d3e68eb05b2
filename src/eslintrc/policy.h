// What the modes differ in. docs/reference/modes.md describes each.
#pragma once

#include "model/choices.h"

typedef struct {
    // One namespace for plugins, found from the top file; and what ESLint 8 refuses is an error.
    bool as_eslint;
    bool lenient; // accepts what published configs do that the RFC does not allow
    bool unifies; // copies of one install are one plugin
} ModePolicy;

static inline const ModePolicy *policy_of(Mode mode) {
    static const ModePolicy policies[MODE_COUNT] = {
        [MODE_SCOPED] = {.lenient = true},
        [MODE_STRICT] = {0},
        [MODE_ESLINT] = {.as_eslint = true},
        [MODE_UNIFIED] = {.lenient = true, .unifies = true}};
    return &policies[mode];
}
