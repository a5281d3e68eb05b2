#include "eslintrc/merge.h"

#include "eslintrc/select.h"
#include "model/deep_merge.h"

void eslintrc_complete(Arena *arena, FileConfig *config) {
    const ConfigArray *array = config->array;
    config->env = value_new(arena, VALUE_OBJECT);
    config->globals = value_new(arena, VALUE_OBJECT);
    config->parser_options = value_new(arena, VALUE_OBJECT);
    config->settings = value_new(arena, VALUE_OBJECT);
    for (size_t i = array->entries.count; i-- > 0;) {
        const Entry *entry = array->entries.items[i];
        if (!entry_applies(entry, config->matched))
            continue;
        merge_missing(arena, config->env, entry->env);
        merge_missing(arena, config->globals, entry->globals);
        merge_missing(arena, config->parser_options, entry->parser_options);
        merge_missing(arena, config->settings, entry->settings);
    }
    file_config_take_last(config);
    config->plugins = array_plugins_in_use(arena, array);
    Strings patterns =
        select_combine(arena, select_ignore_lists(arena, array, config->matched)).patterns;
    config->ignore_patterns = (Strings){.items = patterns.items, .count = patterns.count};
    if (str_eq(patterns.items[0], IGNORE_DEFAULT)) {
        config->ignore_patterns.items++;
        config->ignore_patterns.count--;
    }
}
