#include "rules/merge.h"

FileConfig *merge_for(Arena *arena, ConfigArray *array, const char *file, const bool *matched) {
    FileConfig *config = NEW(arena, FileConfig);
    *config = (FileConfig){.array = array, .file = file, .matched = matched};
    config->rules.items = arena_alloc_raw(arena, array->rules.count * sizeof(Verdict));
    config->rules.capacity = array->rules.count;
    for (size_t i = 0; i < array->rules.count; i++) {
        Verdict verdict = rule_verdict(array->rules.items[i].value, matched);
        if (verdict.severity_from)
            config->rules.items[config->rules.count++] = verdict;
    }
    array->format->complete(arena, config);
    return config;
}

FileConfig *merge_file(Arena *arena, ConfigArray *array, const char *file) {
    bool *matched = file ? NEW_ARRAY(arena, bool, array->selectors.count) : NULL;
    if (file)
        array->format->match(array, arena, file, matched);
    return merge_for(arena, array, file, matched);
}
