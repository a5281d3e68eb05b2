// Which rules a config uses, and which it leaves alone. With no file in view, overrides count.
#pragma once

#include "model/file_config.h"

// Sorted by ID.
Rules usage_rules_on(Arena *arena, const FileConfig *config);
// The rules of the loaded plugins, and of the installed ESLint, that nothing sets. Sorted by ID.
Rules usage_unset_rules(Arena *arena, const FileConfig *config);
