// The config of one file: completing it, verifying it and printing it.
#pragma once

#include "flat/array.h"

// Fills in only the plugins and the rules, each rule with the plugin that this file gets.
void complete_rules(Arena *arena, FileConfig *config);
// Fills in the plugins, the rules and all the rest.
void complete_config(Arena *arena, FileConfig *config);
// Reports what ESLint refuses once it has merged the blocks for the file. When the question names
// no file, it tries a sample file for each of the config's patterns.
void verify_flat(Arena *arena, const FileConfig *config, bool linting);
// What `eslint --print-config` prints. NULL after an error, which is reported.
Value *print_config(Arena *arena, const FileConfig *config);
