// JSON Schema as ESLint 8 applies it through Ajv 6: draft 4, the later keywords that Ajv adds,
// defaults written into the data, and references to other documents ignored.
#pragma once

#include "syntax/value.h"

typedef struct {
    const Value *value;     // the value that is wrong
    const Span *key_span;   // set when it is the key that is wrong
    const char *path;       // to the value: "[0].allow[2]"
    const char *complaint;  // "needs the key \"x\""; NULL when `allowed` says it all
    Strings allowed;        // what the value could be: "\"always\"", "a string"
    const char *misspelt;   // a word of the data that may be a spelling mistake
    Strings words;          // the words that could stand in the place of `misspelt`
    size_t position, depth; // how far validation got, to choose among alternatives
    bool too_costly;        // no answer was reached
} SchemaProblem;

// Compiled patterns, which outlive any one validation.
typedef struct {
    Arena *arena;
    Map by_pattern;
} PatternCache;

// NULL when the data is valid. Defaults are added to it from `data_arena`; all else comes from
// `arena`.
const SchemaProblem *schema_validate(Arena *arena, PatternCache *patterns, const Value *schema,
                                     Value *data, Arena *data_arena);
