// Asks Node about a plugin's configs, to word a remedy. Each answer's `access` is the code that
// leads from the plugin to a config, such as `.configs["flat/all"]`.
#pragma once

#include "flat/array.h"

// For a block that is one of a plugin's eslintrc configs: {name, access, twin, twinIsArray, flat}.
// `twin` is the access to its flat twin, and `flat` lists all the flat configs. Any may be missing.
const Value *preset_behind_block(FlatArray *flat, const Block *block);
// The access to the config that the string "KEY/name" in `extends` means, or NULL.
const char *preset_access(FlatArray *flat, const PluginCopy *copy, const char *name);
