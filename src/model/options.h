// Checks a rule's options against the schema in the copy of the plugin that its name resolved to.
// Both formats do this, though at different times and with different defaults.
#pragma once

#include "model/array.h"

// The schema for the list of a rule's options; NULL when the rule has none.
const Value *options_schema(Arena *arena, const Rule *rule);
// Reports `invalid-options` at the value that is wrong. `setting` is the rule's name and value.
void options_check(const ConfigArray *array, const Rule *rule, Source *source,
                   const Member *setting);
// Whether options_check would find nothing wrong. This reports nothing.
bool options_are_valid(Run *run, const Rule *rule, const Member *setting);
// Reports a problem that the caller found in the setting's options, or in a copy with defaults.
// It uses the run's scratch arena, and leaves it to the caller to empty.
void options_refuse(const ConfigArray *array, const Rule *rule, Source *source,
                    const Member *setting, const SchemaProblem *problem);
