// Fills in a file's config, and gives each of its rules the plugin that this file gets.
#include "flat/file_config.h"

#include "flat/language.h"
#include "flat/options.h"
#include "flat/scopes.h"

static void add_merged_rule(Arena *arena, FileConfig *config, const Rule *rule) {
    FlatArray *flat = flat_array(config->array);
    MergedRule merged = rule_merge(rule, config->matched);
    if (!merged.severity_from)
        return;
    if (flat->array.run->choices.with_defaults) {
        const Member *setting = merged.options_from ? merged.options_from->member : NULL;
        merged.options =
            flat_options_with_defaults(arena, flat, rule, setting, merged_rule_is_on(&merged));
    }
    PUSH(arena, config->rules, merged);
}

void complete_rules(Arena *arena, FileConfig *config) {
    FlatArray *flat = flat_array(config->array);
    PluginCopies *in_view = NEW_ARRAY(arena, PluginCopies, flat->keys.count);
    for (size_t i = 0; i < flat->keys.count; i++) {
        in_view[i] = scopes_copies_in_view(arena, flat->keys.items[i].value, config->matched);
        for (size_t j = 0; j < in_view[i].count; j++) {
            const PluginCopy *copy = in_view[i].items[j];
            if (in_view[i].count > 1)
                PUSH(arena, config->plugins, copy->scoped);
            else
                PUSH(arena, config->plugins, copy->plugin);
        }
    }
    config->rules.count = 0;
    for (size_t i = 0; i < flat->written_rules.count; i++) {
        const FlatRule *written = flat->written_rules.items[i].value;
        if (!written->key) {
            add_merged_rule(arena, config, &written->rule);
            continue;
        }
        Rules meant = scopes_resolve(arena, flat, written, in_view[written->key->index]);
        for (size_t j = 0; j < meant.count; j++)
            add_merged_rule(arena, config, meant.items[j]);
    }
}

void complete_config(Arena *arena, FileConfig *config) {
    const FlatArray *flat = flat_array(config->array);
    complete_rules(arena, config);
    for (size_t i = 0; i < flat->global_ignores.count; i++) {
        const Block *block = flat->global_ignores.items[i];
        for (size_t j = 0; !block_is_default(block) && j < block->selector.excluded.count; j++)
            PUSH(arena, config->ignore_patterns, block->selector.excluded.items[j].text);
    }
    file_config_take_last(config);
    language_complete(arena, config);
}
