// Which rules the rule map lists.
#pragma once

#include "project/session.h"

typedef struct {
    bool enabled_only, deprecated_only, unused_only;
    bool hides_absent; // rules that are off, of plugins that are not loaded
    Strings patterns;  // none means every rule
} RuleFilter;

// The filter that the request asks for.
RuleFilter filter_of(Session *session);
bool filter_is_narrowed(const RuleFilter *filter);
// Whether a rule's ID fits the patterns.
bool filter_matches(const RuleFilter *filter, const char *id);
// Whether the map lists the rule in this state.
bool filter_lists(const RuleFilter *filter, const ConfigArray *array, const MergedRule *merged);
bool rule_is_deprecated(const Rule *rule);
