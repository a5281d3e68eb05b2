// The problems that show only once it is known how each rule ends up.
#pragma once

#include "model/options.h"
#include "rules/merge.h"

// `linting` says that files would be linted with this config. ESLint loads a config with an unknown
// rule, and fails only then.
void verify_merged(Arena *arena, OptionChecker *checker, Rulebook *book, const Merged *merged,
                   bool linting);
// Reports a rule that is RULE_UNKNOWN or RULE_NO_PLUGIN, at the place that names it as `text`.
void verify_refuse_rule(Rulebook *book, Level level, const Rule *rule, const Writer *writer,
                        const char *text);
