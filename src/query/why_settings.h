// What one config makes of a rule, and each setting on the way to that.
#pragma once

#include "project/session.h"

// Adds "value": the rule's severity and options, or null if nothing sets it.
void describe_rule_value(Arena *arena, const MergedRule *merged, Value *object);
// Adds "settings" and "otherFiles", and "lost" if a spread left out a preset's setting of the rule.
void describe_rule_settings(Session *session, const FileConfig *config, const MergedRule *merged,
                            Value *object);
