// A rule's options as a flat config has them checked: merged into the rule's own defaults first.
#pragma once

#include "flat/array.h"

// The options merged with the rule's defaults. If the rule `is_on`, its schema's defaults are added
// too. `setting` is NULL when no block gives options. Nothing is reported.
Value *flat_options_with_defaults(Arena *arena, FlatArray *flat, const Rule *rule,
                                  const Member *setting, bool is_on);
// Reports what is wrong with the options of a rule that is on. `setting` is its name and value.
void flat_options_check(FlatArray *flat, const Rule *rule, Source *source, const Member *setting);
