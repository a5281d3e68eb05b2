// What a JavaScript config of the user's makes depend on the environment, as code that can stand in
// another file: expressions of literals, `process.env`, and constants that are made of the same.
#pragma once

#include "base/map.h"
#include "syntax/js_scan.h"

typedef struct {
    Arena *arena;
    Source *source;
    Tokens tokens;       // none unless the file mentions `process`
    bool *kept;          // for each token, whether it has been copied
    bool is_used;        // some have
    Map constants;       // the file's own, by name
    Map *names;          // the new file's names; a copied constant has its statement there
    Strings *statements; // gets those of the constants that are copied
} Conditions;

// `source` may be NULL. If it is a script, it must have been located.
Conditions *conditions_read(Arena *arena, Source *source, Map *names, Strings *statements);
// The code at a place, if that chooses its value by the environment and can be copied; else NULL.
// An object or array counts only if it spreads such a choice, since its members are asked in turn.
const char *conditions_copy(Conditions *conditions, Span span);
// The first mention of process.env that has not been copied. Its end is 0 if there is none.
Span conditions_first_lost(const Conditions *conditions);
