// What the public header's opaque types hold.
#pragma once

#include "eslint_resolve.h"
#include "project/session.h"

struct eslr_options {
    Escape escape;
    Arena *arena;
    Request request;
    const char *cwd; // as it was given, or NULL
    LIST(Arena *)
    overlay_arenas; // one for each of the request's overlays, freed when it is replaced
    bool mode_set;
    bool out_of_memory;
    Progress callbacks; // the caller's own
};

typedef enum {
    ASK_MAP,
    ASK_PRINT_CONFIG,
    ASK_TREE,
    ASK_WHY,
    ASK_WHY_FILE,
    ASK_DIFF,
    ASK_CHECK,
    ASK_DOCTOR,
    ASK_BROWSE,
    ASK_EXPORT,
    ASK_MIGRATE
} Question;

struct eslr_result {
    Escape escape;
    Arena *arena; // NULL when there is no answer
    Question question;
    eslr_status status;
    bool started_over;
    const char *cwd;
    Diagnostics *diagnostics;
    Value *document;
    VariablesRead variables;
};
