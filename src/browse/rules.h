// The tables of plugins and of their rules, set or not.
#pragma once

#include "browse/table.h"
#include "project/session.h"

typedef struct {
    Session *session;
    Table plugins, rules;
} RuleTables;

// NULL stands for ESLint's own rules. A new plugin brings a row for each rule that it has.
long browse_plugin(RuleTables *tables, const ConfigArray *array, const Plugin *plugin);
long browse_rule(RuleTables *tables, const ConfigArray *array, const Rule *rule);
