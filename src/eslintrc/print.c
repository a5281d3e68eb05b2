// Writes a file's config as `eslint --print-config` does in ESLint 8.
#include "eslintrc/merge.h"

#include "base/path.h"
#include "eslintrc/tree.h"
#include "model/deep_merge.h"

// ESLint lists only the plugins of the configs that apply, each where it is last named.
static Strings plugin_names(Arena *arena, const FileConfig *config) {
    Strings names = {0};
    if (!tree_of(config->array)->policy->as_eslint) {
        for (size_t i = 0; i < config->plugins.count; i++)
            PUSH(arena, names, config->plugins.items[i]->id);
        return names;
    }
    Map from_last = {0};
    for (size_t i = config->array->entries.count; i-- > 0;) {
        const Entry *entry = config->array->entries.items[i];
        for (size_t j = 0; entry_applies(entry, config->matched) && j < entry->plugins.count; j++)
            map_slot(arena, &from_last, entry->plugins.items[j].plugin->name);
    }
    for (size_t i = from_last.count; i-- > 0;)
        PUSH(arena, names, from_last.items[i].key);
    return names;
}

static void print_rule(Arena *arena, const FileConfig *config, const Rule *rule, Value *rules) {
    if (value_member(rules, rule->id) || merge_drops_key(rule->id))
        return;
    MergedRule merged = rule_merge(rule, config->matched);
    if (!merged_rule_is_listed(config->array, &merged))
        return;
    const Value *written = merged.severity_from->member->value;
    Value *setting = value_add(arena, rules, rule->id, VALUE_ARRAY);
    const Value *severity = written; // ESLint keeps its spelling, such as 2 or "error"
    if (written->kind == VALUE_ARRAY)
        severity = written->items[0].value;
    value_push(arena, setting, severity);
    for (size_t i = 0; i < value_count(merged.options); i++)
        value_push(arena, setting, merged.options->items[i].value);
}

Value *eslintrc_print(Arena *arena, const FileConfig *config) {
    Value *out = value_new(arena, VALUE_OBJECT);
    const char *parser = config->parser_from ? config->parser_from->parser.file : NULL;
    value_set(arena, out, "env", config->env);
    value_set(arena, out, "globals", config->globals);
    if (config->no_inline_config)
        value_set(arena, out, "noInlineConfig", config->no_inline_config);
    value_set_text(arena, out, "parser", parser ? path_to_native(arena, parser) : NULL);
    value_set(arena, out, "parserOptions", config->parser_options);
    value_set(arena, out, "plugins", value_strings(arena, plugin_names(arena, config)));
    if (config->report_unused)
        value_set(arena, out, "reportUnusedDisableDirectives", config->report_unused);
    // ESLint lists the rules of the last config first.
    Value *rules = value_add(arena, out, "rules", VALUE_OBJECT);
    for (size_t i = config->array->entries.count; i-- > 0;) {
        const Entry *entry = config->array->entries.items[i];
        for (size_t j = 0; entry_applies(entry, config->matched) && j < entry->rules.count; j++)
            print_rule(arena, config, entry->rules.items[j]->rule, rules);
    }
    value_set(arena, out, "settings", config->settings);
    value_set(arena, out, "ignorePatterns", value_strings(arena, config->ignore_patterns));
    return out;
}
