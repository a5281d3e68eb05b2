// How the four modes differ. docs/reference/modes.md describes each.
#pragma once

#include "model/choices.h"

typedef struct {
    // Behave as ESLint 8 does: plugins share one namespace and are found from the top file, and
    // whatever ESLint 8 refuses is an error.
    bool as_eslint;
    bool lenient; // accept what published configs do, even where `strict` mode forbids it
    bool unifies; // declarations of the same install are one plugin
} ModePolicy;

static inline const ModePolicy *policy_of(Mode mode) {
    static const ModePolicy policies[MODE_COUNT] = {
        [MODE_SCOPED] = {.lenient = true},
        [MODE_STRICT] = {0},
        [MODE_ESLINT] = {.as_eslint = true},
        [MODE_UNIFIED] = {.lenient = true, .unifies = true}};
    return &policies[mode];
}
