// The language options and settings of a set of files, as one value in flat config's terms.
//
// Its globals are still by their source: {year, environments: {EXPRESSION: true}, named}. Its
// languageOptions may have a "note", for a comment.
#pragma once

#include "export/exporter.h"

// What ESLint 8 uses for a file that matches these selectors.
Value *state_wanted(Exporter *exporter, const ConfigSection *section, const bool *matched);
// The globals of a state or a change, as the members of an object to write.
Value *state_globals_code(Exporter *exporter, const Value *change);

// What a block must set to turn the state `present` into `wanted`.
Value *change_between(Arena *arena, const Value *wanted, const Value *present);
// What flat config makes of a state when a block applies to it.
void change_apply(Arena *arena, Value *state, const Value *change);
