#include "project/merge.h"

#include "base/hash.h"

FileConfig *merge_for(Arena *arena, ConfigArray *array, const char *file, const bool *matched) {
    FileConfig *config = NEW(arena, FileConfig);
    *config = (FileConfig){.array = array, .file = file, .matched = matched};
    config->rules.items = arena_alloc_raw(arena, array->rules.count * sizeof(MergedRule));
    config->rules.capacity = array->rules.count;
    for (size_t i = 0; i < array->rules.count; i++) {
        MergedRule merged = rule_merge(array->rules.items[i].value, matched);
        if (merged.severity_from)
            config->rules.items[config->rules.count++] = merged;
    }
    array->format->complete(arena, config);
    return config;
}

FileConfig *merge_file(Arena *arena, ConfigArray *array, const char *file) {
    if (!file)
        return merge_for(arena, array, NULL, NULL);
    bool *matched = NEW_ARRAY(arena, bool, array->selectors.count);
    array->format->match(array, arena, file, matched);
    return merge_for(arena, array, file, matched);
}

FileConfig *merge_with_copies(Arena *arena, ConfigArray *array, const char *file,
                              const bool *matched) {
    size_t size = array->selectors.count;
    const bool *copy = memcpy(arena_alloc_raw(arena, size), matched, size);
    return merge_for(arena, array, str_copy(arena, file), copy);
}

Parser merged_parser(const FileConfig *config) {
    return config->parser_from ? config->parser_from->parser : (Parser){0};
}

Processor merged_processor(const FileConfig *config) {
    return config->processor_from ? config->processor_from->processor : (Processor){0};
}

size_t merge_count_rules_on(const FileConfig *config) {
    size_t count = 0;
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        if (merged_rule_is_on(merged) && merged_rule_is_listed(config->array, merged))
            count++;
    }
    return count;
}

static uint64_t hash_rule(const MergedRule *merged) {
    const Plugin *plugin = merged->rule->plugin;
    uint64_t hash = (uint64_t)merged->severity_from->severity;
    if (plugin && plugin->install && plugin->install->package)
        hash = hash_text(plugin->install->package->version, hash);
    if (merged->options_from && merged_rule_is_on(merged)) {
        const Value *setting = merged->options_from->member->value;
        for (size_t i = 1; i < value_count(setting); i++)
            hash = hash_bytes(&i, sizeof i, hash + value_hash(setting->items[i].value));
    }
    return hash_text(merged->rule->id, hash);
}

uint64_t merge_hash(const FileConfig *config) {
    const Value *parts[] = {config->env,
                            config->globals,
                            config->parser_options,
                            config->settings,
                            config->no_inline_config,
                            config->report_unused,
                            config->language,
                            config->report_unused_inline};
    uint64_t hash = hash_text(merged_processor(config).name, 0);
    hash = hash_text(merged_parser(config).name, hash);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        hash = hash_bytes(&i, sizeof i, hash + value_hash(parts[i]));
    for (size_t i = 0; i < config->rules.count; i++)
        hash += hash_rule(&config->rules.items[i]); // a sum, so that their order does not matter
    return hash;
}
