// The rule map's "groups": the files that get the same rules, with those rules.
#pragma once

#include "project/survey.h"
#include "query/filter.h"

Value *describe_rule_groups(Session *session, SurveySets sets, const RuleFilter *filter);
