#include "migrate/config/drafting.h"

#include "generate/compat.h"
#include "migrate/config/forms.h"
#include "migrate/config/rule_directories.h"
#include "migrate/config/spare_globals.h"
#include "model/core_names.h"

// `rule` stands for all the rules of its install.
static void survey_plugin(Migration *migration, const Rule *rule) {
    bool needs_schemas =
        compat_needs_any_options(migration->generator, migration->sections, rule->install);
    migration->drafting->needs_schemas |= needs_schemas;
    if (needs_schemas || compat_needs_fixup(migration->generator, rule->install))
        strings_add_once(migration->arena, &migration->drafting->old_plugins,
                         rule->plugin ? rule->plugin->name : RULESDIR_PLUGIN);
}

// `plugins` gets a rule of each plugin that has one on, by the plugin's file.
static void survey_rules(Migration *migration, const FileConfig *config, Map *plugins) {
    for (size_t i = 0; i < config->rules.count; i++) {
        const Rule *rule = config->rules.items[i].rule;
        if (!merged_rule_is_on(&config->rules.items[i]))
            continue;
        bool is_core = !rule->plugin && !rule_directories_have(config->array, rule);
        if (is_core && migration->generator->newest > OLDEST_ESLINT &&
            core_name_removed_in_9(rule->name))
            strings_add_once(migration->arena, &migration->drafting->removed_rules, rule->id);
        if (!is_core && rule->install)
            map_put(migration->arena, plugins, rule->install->entry, rule);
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
    migration->drafting->spare_globals = spare_globals_find(migration);
    migration_report(migration, "Looking for flat presets");
    forms_find(migration);
    forms_choose(migration);
}
