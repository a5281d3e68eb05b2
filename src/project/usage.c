#include "project/usage.h"

#include <stdlib.h>

static int by_id(const void *a, const void *b) {
    return strcmp((*(const Rule *const *)a)->id, (*(const Rule *const *)b)->id);
}

static Rules sorted(Rules rules) {
    if (rules.count)
        qsort((void *)rules.items, rules.count, sizeof(const Rule *), by_id);
    return rules;
}

// Whether an override turns the rule on, with no later setting for every file.
static bool is_on_somewhere(const Rule *rule) {
    for (size_t i = rule->settings.count; i-- > 0 && rule->settings.items[i]->entry->selector;)
        if (rule->settings.items[i]->severity != SEVERITY_OFF)
            return true;
    return false;
}

Rules usage_rules_on(Arena *arena, const FileConfig *config) {
    Rules rules = {0};
    Map seen = {0};
    for (size_t i = 0; i < config->rules.count; i++)
        if (merged_rule_is_on(&config->rules.items[i]) &&
            map_add(arena, &seen, config->rules.items[i].rule->id))
            PUSH(arena, rules, config->rules.items[i].rule);
    for (size_t i = 0; !config->file && i < config->array->rules.count; i++) {
        const Rule *rule = config->array->rules.items[i].value;
        if (is_on_somewhere(rule) && map_add(arena, &seen, rule->id))
            PUSH(arena, rules, rule);
    }
    return sorted(rules);
}

static void add_unset(Arena *arena, const Map *set, const Plugin *plugin, const Install *install,
                      Rules *rules) {
    if (!install)
        return;
    Strings names = install_names(arena, install, "rules");
    for (size_t i = 0; i < names.count; i++) {
        const char *id = plugin ? plugin_member_id(arena, plugin, names.items[i]) : names.items[i];
        if (map_get(set, id))
            continue;
        Rule *rule = NEW(arena, Rule);
        *rule = (Rule){.id = id,
                       .name = names.items[i],
                       .plugin = plugin,
                       .install = install,
                       .definition = install_member(install, "rules", names.items[i])};
        PUSH(arena, *rules, rule);
    }
}

Rules usage_unset_rules(Arena *arena, const FileConfig *config) {
    const ConfigArray *array = config->array;
    Map for_file = {0};
    for (size_t i = 0; i < config->rules.count; i++)
        map_put(arena, &for_file, config->rules.items[i].rule->id, config->rules.items[i].rule);
    const Map *set = config->file ? &for_file : &array->rules;
    Rules rules = {0};
    core_load(array->core, array->run->diagnostics);
    add_unset(arena, set, NULL, array->core->install, &rules);
    for (size_t i = 0; i < config->plugins.count; i++)
        add_unset(arena, set, config->plugins.items[i], config->plugins.items[i]->install, &rules);
    return sorted(rules);
}
