// Fills in a file's config, and gives each of its rules the plugin that this file gets.
#pragma once

#include "flat/array.h"

void complete_config(Arena *arena, FileConfig *config);
