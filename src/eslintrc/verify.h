// The problems that show only once it is known how each rule ends up.
#pragma once

#include "eslintrc/rulebook.h"
#include "model/file_config.h"

// `linting` says that files would be linted with this config. ESLint loads a config with an unknown
// rule, and fails only then.
void verify_config(Arena *arena, const FileConfig *config, bool linting);
// Reports a rule that is RULE_UNKNOWN or RULE_NO_PLUGIN, at the place that names it as `text`.
void verify_report_rule(Tree *tree, Level level, const Rule *rule, const Referrer *referrer,
                        const char *text);
