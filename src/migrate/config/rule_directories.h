// The rules of --rulesdir, which flat config can load only as a plugin.
#pragma once

#include "migrate/config/writer.h"

// Absolute, as the system spells them.
Strings rule_directories_of(const Migration *migration);
// Whether the rule is from one of them.
bool rule_directories_have(const ConfigArray *array, const Rule *rule);
// What the flat config calls a rule of the eslintrc.
const char *rule_directories_id(Arena *arena, const ConfigArray *array, const Rule *rule);
// The block that declares the plugin, or NULL if there are no such directories.
JsNode *rule_directories_block(ModuleWriter *writer);
