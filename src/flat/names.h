// Finds the rule that a name in a setting, a comment or `why` means, and reports names that mean
// none.
#pragma once

#include "flat/array.h"

Rules names_find(Arena *arena, const FileConfig *config, const Name *name);
// Reports a name in a comment or a question that has no rule or no plugin.
void names_refuse(const FileConfig *config, const Rule *rule, const Name *name);
// Reports a setting whose rule is RULE_UNKNOWN or RULE_NO_PLUGIN. `others` is the number of other
// settings in its block that lack the same plugin.
void names_refuse_setting(const FileConfig *config, Level level, const Rule *rule,
                          const Setting *setting, size_t others);
void names_refuse_environment(const FileConfig *config, const Name *name);
