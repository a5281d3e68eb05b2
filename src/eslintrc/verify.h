// The checks that follow loading and binding.
#pragma once

#include "eslintrc/bind.h"

// Checks the options of every setting that is on. ESLint 8 does that while it loads a config, even
// for a setting that applies to no file, or that a later one replaces.
void verify_options(const Tree *tree);
// Does the same, and gives each setting its `options`, with the defaults that ESLint fills in.
void verify_options_and_fill_defaults(const Tree *tree);

// The Format's `verify`. It needs `linting` because ESLint can load a config that has an unknown
// rule, and fails only when it lints a file.
void verify_config(Arena *arena, const FileConfig *config, bool linting);
// Reports a rule that is RULE_UNKNOWN or RULE_NO_PLUGIN, at the place that names it as `text`.
void verify_report_rule(Tree *tree, Level level, const Rule *rule, const Referrer *referrer,
                        const char *text);
// For `eslint` mode: reports the plugins that would stop ESLint 8, because they did not load or
// were found in two places. It looks only at the entries that apply under `matched`.
void verify_plugin_conflicts(const Tree *tree, const bool *matched, Diagnostics *diagnostics);
