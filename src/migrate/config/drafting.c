#include "migrate/config/drafting.h"

#include "generate/compat.h"
#include "migrate/config/forms.h"
#include "model/core_names.h"

static void survey_plugin(Migration *migration, const Plugin *plugin) {
    bool needs_schemas =
        compat_needs_any_options(migration->generator, migration->sections, plugin->install);
    migration->drafting->needs_schemas |= needs_schemas;
    if (needs_schemas || compat_needs_fixup(migration->generator, plugin->install))
        strings_add_once(migration->arena, &migration->drafting->old_plugins, plugin->name);
}

// `plugins` gets those that have a rule on, by their files.
static void survey_rules(Migration *migration, const FileConfig *config, Map *plugins) {
    for (size_t i = 0; i < config->rules.count; i++) {
        const Rule *rule = config->rules.items[i].rule;
        if (!merged_rule_is_on(&config->rules.items[i]))
            continue;
        if (!rule->plugin && migration->generator->newest > OLDEST_ESLINT &&
            core_name_removed_in_9(rule->name))
            strings_add_once(migration->arena, &migration->drafting->removed_rules, rule->id);
        if (rule->plugin && rule->plugin->install)
            map_put(migration->arena, plugins, rule->plugin->entry, rule->plugin);
    }
}

void drafting_start(Migration *migration) {
    migration->drafting = NEW(migration->arena, Drafting);
    Map plugins = {0};
    for (size_t i = 0; i < migration->samples.count; i++)
        if (migration->samples.items[i]->config)
            survey_rules(migration, migration->samples.items[i]->config, &plugins);
    for (size_t i = 0; i < plugins.count; i++)
        survey_plugin(migration, plugins.items[i].value);
    strings_sort(migration->drafting->old_plugins);
    strings_sort(migration->drafting->removed_rules);
}

void drafting_settle(Migration *migration) {
    migration_report(migration, "Looking for flat presets");
    forms_find(migration);
    forms_choose(migration);
}
