#include "model/array.h"

#include "syntax/wire.h"

Plugins array_plugins_in_use(Arena *arena, const ConfigArray *array) {
    Plugins plugins = {0};
    for (size_t i = 0; i < array->plugins.count; i++)
        if (array->plugins.items[i]->install &&
            array->plugins.items[i]->in_use == array->plugins.items[i])
            PUSH(arena, plugins, array->plugins.items[i]);
    return plugins;
}

const char *processor_id(Arena *arena, Processor processor) {
    if (processor.name && processor.plugin)
        return plugin_member_id(arena, processor.plugin, processor.name);
    return processor.name;
}

const Value *rule_about(const Rule *rule) {
    if (!rule->definition)
        return NULL;
    return wire_unpack(rule->install->arena, value_get(rule->definition, "about"));
}

const char *rule_provider(Arena *arena, const ConfigArray *array, const Rule *rule) {
    if (rule->plugin)
        return plugin_provider_label(arena, rule->plugin);
    if (array->core_title && !array->core->entry)
        return array->core_title;
    return core_label(array->core);
}

Site setting_site(const Setting *setting) {
    return (Site){.source = setting->origin->source, .span = &setting->member->key_span};
}

bool setting_has_options(const Setting *setting) {
    return value_count(setting->member->value) > 1;
}

Value *options_of(Arena *arena, const Value *rule_value) {
    Value *options = value_new(arena, VALUE_ARRAY);
    options->span = rule_value->span;
    for (size_t i = 1; i < value_count(rule_value); i++)
        value_push(arena, options, rule_value->items[i].value);
    return options;
}

bool settings_have_same_options(Arena *arena, const Setting *a, const Setting *b) {
    if (!a || !b)
        return a == b;
    return a == b ||
           value_equal(options_of(arena, a->member->value), options_of(arena, b->member->value));
}
