// Fills in a file's config, and gives each of its rules the plugin that this file gets.
#pragma once

#include "flat/array.h"

// Only its plugins and rules.
void complete_rules(Arena *arena, FileConfig *config);
void complete_config(Arena *arena, FileConfig *config);
