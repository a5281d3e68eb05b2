#include "browse/rules.h"

#include "base/hash.h"
#include "query/describe.h"

static long add_rule(RuleTables *tables, long plugin, const Rule *rule) {
    Arena *arena = tables->session->arena;
    const Value *about = rule_about(rule), *deprecation = value_get(about, "deprecation");
    Value *row = value_new(arena, VALUE_OBJECT);
    row_set_text(arena, row, "id", rule->id);
    if (plugin != NO_ROW)
        value_set_number(arena, row, "plugin", (double)plugin);
    row_set_flag(arena, row, "missing", rule->status != RULE_KNOWN);
    row_set_text(arena, row, "description", value_get_text(about, "description"));
    row_set_text(arena, row, "url", value_get_text(about, "url"));
    row_set_flag(arena, row, "fixable", value_truthy(value_get(about, "fixable")));
    row_set_flag(arena, row, "deprecated", value_truthy(value_get(about, "deprecated")));
    row_set_text(arena, row, "deprecation", value_get_text(deprecation, "message"));
    Strings replacements = about ? describe_replacements(arena, rule) : (Strings){0};
    if (replacements.count)
        value_set(arena, row, "replacedBy", value_copy(arena, value_strings(arena, replacements)));
    return table_add(arena, &tables->rules, hash_text(rule->id, (uint64_t)plugin), row);
}

static void add_rules_of(RuleTables *tables, long position, Core *core, const Plugin *plugin) {
    Arena *arena = tables->session->arena;
    const Install *install = plugin ? plugin->install : core->install;
    Strings names = {0};
    if (!plugin)
        names = core_rule_names(core, arena);
    else if (install)
        names = install_names(arena, install, "rules");
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        Rule rule = {.id = plugin ? plugin_member_id(arena, plugin, name) : name,
                     .name = name,
                     .plugin = plugin,
                     .install = install,
                     .definition = install ? install_member(install, "rules", name) : NULL};
        add_rule(tables, position, &rule);
    }
}

long browse_plugin(RuleTables *tables, const ConfigArray *array, const Plugin *plugin) {
    Session *session = tables->session;
    const void *holder = plugin ? (const void *)plugin->install : (const void *)array->core;
    uint64_t key = hash_text(plugin ? plugin->id : NULL, (uintptr_t)holder);
    long position = table_find(&tables->plugins, key);
    if (position != NO_ROW)
        return position;
    Value *row = value_new(session->arena, VALUE_OBJECT);
    if (!plugin) {
        core_load(array->core, session->diagnostics);
        row_set_text(session->arena, row, "label", core_label(array->core));
    } else {
        row_set_text(session->arena, row, "id", plugin->id);
        row_set_text(session->arena, row, "name", plugin->name);
        row_set_text(session->arena, row, "label", plugin_provider_label(session->arena, plugin));
    }
    if (plugin && plugin->install)
        describe_package(session, row, plugin->install->package, plugin->entry);
    position = table_add(session->arena, &tables->plugins, key, value_copy(session->arena, row));
    add_rules_of(tables, position, array->core, plugin);
    return position;
}

long browse_rule(RuleTables *tables, const ConfigArray *array, const Rule *rule) {
    long plugin = NO_ROW;
    if (rule->status != RULE_NO_PLUGIN)
        plugin = browse_plugin(tables, array, rule->plugin);
    long position = table_find(&tables->rules, hash_text(rule->id, (uint64_t)plugin));
    if (position != NO_ROW)
        return position;
    return add_rule(tables, plugin, rule);
}
