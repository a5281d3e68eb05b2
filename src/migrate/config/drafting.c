#include "migrate/config/drafting.h"

#include "generate/compat.h"
#include "migrate/config/forms.h"
#include "model/core_names.h"

static void survey_plugin(Migration *m, const Plugin *plugin) {
    bool needs_schemas = compat_needs_any_options(m->exporter, m->sections, plugin->install);
    m->drafting->needs_schemas |= needs_schemas;
    if (needs_schemas || compat_needs_fixup(m->exporter, plugin->install))
        strings_add_once(m->arena, &m->drafting->old_plugins, plugin->name);
}

// `plugins` gets those that have a rule on, by their files.
static void survey_rules(Migration *m, const FileConfig *config, Map *plugins) {
    for (size_t i = 0; i < config->rules.count; i++) {
        const Rule *rule = config->rules.items[i].rule;
        if (!merged_rule_is_on(&config->rules.items[i]))
            continue;
        if (!rule->plugin && m->exporter->newest > OLDEST_ESLINT &&
            core_name_removed_in_9(rule->name))
            strings_add_once(m->arena, &m->drafting->retired, rule->id);
        if (rule->plugin && rule->plugin->install)
            map_put(m->arena, plugins, rule->plugin->entry, rule->plugin);
    }
}

void drafting_start(Migration *m) {
    m->drafting = NEW(m->arena, Drafting);
    Map plugins = {0};
    for (size_t i = 0; i < m->samples.count; i++)
        if (m->samples.items[i]->config)
            survey_rules(m, m->samples.items[i]->config, &plugins);
    for (size_t i = 0; i < plugins.count; i++)
        survey_plugin(m, plugins.items[i].value);
    strings_sort(m->drafting->old_plugins);
    strings_sort(m->drafting->retired);
}

void drafting_settle(Migration *m) {
    migration_report(m, "Looking for flat presets");
    forms_find(m);
    forms_choose(m);
}
