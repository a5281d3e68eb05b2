// Rules by the names that settings, comments and `why` give them, and what to say when there is
// none.
#pragma once

#include "flat/array.h"

Rules names_find(Arena *arena, const FileConfig *config, const Name *name);
// For a name in a comment or a question.
void names_refuse(const FileConfig *config, const Rule *rule, const Name *name);
// For a setting whose rule is RULE_UNKNOWN or RULE_NO_PLUGIN. `others` is how many more of its
// block lack the same plugin.
void names_refuse_setting(const FileConfig *config, Level level, const Rule *rule,
                          const Setting *setting, size_t others);
void names_refuse_environment(const FileConfig *config, const Name *name);
