#include "query/map_usage.h"

#include "project/usage.h"
#include "query/describe.h"

typedef struct {
    const Rule *rule;
    size_t files; // that have it on
} RuleUse;

static void add_use(Arena *arena, Map *uses, const Rule *rule, size_t files) {
    RuleUse *use = MAP_ENSURE(arena, uses, rule->id, RuleUse);
    if (!use->rule)
        use->rule = rule;
    use->files += files;
}

static Value *describe_uses(Arena *arena, const Map *uses, const RuleFilter *filter,
                            bool with_files) {
    Value *described = value_new(arena, VALUE_OBJECT);
    Strings ids = map_keys(arena, uses);
    strings_sort(ids);
    for (size_t i = 0; i < ids.count; i++) {
        if (!filter_matches(filter, ids.items[i]))
            continue;
        const RuleUse *use = map_get(uses, ids.items[i]);
        Value *out = value_add(arena, described, ids.items[i], VALUE_OBJECT);
        describe_rule(arena, use->rule, out);
        if (with_files)
            value_set_number(arena, out, "files", (double)use->files);
    }
    return described;
}

static void add_deprecated(Arena *arena, const FileConfig *config, size_t files, Map *uses) {
    Rules rules = usage_rules_on(arena, config);
    for (size_t i = 0; i < rules.count; i++)
        if (rule_is_deprecated(rules.items[i]))
            add_use(arena, uses, rules.items[i], files);
}

static void add_deprecated_of(Arena *arena, SurveySets sets, Map *uses) {
    for (size_t i = 0; i < sets.count; i++)
        add_deprecated(arena, sets.items[i]->config, sets.items[i]->files, uses);
}

Value *describe_deprecated(Session *session, const FileConfig *config, const FileSurvey *survey,
                           const RuleFilter *filter) {
    Map uses = {0};
    add_deprecated_of(session->arena, survey->sets, &uses);
    if (!survey->sets.count)
        add_deprecated(session->arena, config, 0, &uses);
    else if (survey->files) // a rule counts even if it is on only for files yet to be written
        add_deprecated_of(session->arena, survey_made_up_files(session, config->array), &uses);
    return describe_uses(session->arena, &uses, filter, survey->files > 0);
}

Value *describe_unused(Session *session, const FileConfig *config, const FileSurvey *survey,
                       const RuleFilter *filter) {
    Arena *arena = session->arena;
    LIST(const FileConfig *) configs = {0}; // one for each array
    Map arrays = {0}, set = {0}, uses = {0};
    PUSH(arena, configs, config);
    map_add_bytes(arena, &arrays, (const void *)&config->array, sizeof(ConfigArray *));
    for (size_t i = 0; i < survey->sets.count; i++) {
        ConfigArray *array = survey->sets.items[i]->config->array;
        if (map_add_bytes(arena, &arrays, (const void *)&array, sizeof(ConfigArray *)))
            PUSH(arena, configs, merge_file(arena, array, NULL));
    }
    for (size_t i = 0; configs.count > 1 && i < configs.count; i++)
        for (size_t j = 0; j < configs.items[i]->array->rules.count; j++)
            map_add(arena, &set, configs.items[i]->array->rules.items[j].key);
    for (size_t i = 0; i < configs.count; i++) {
        Rules rules = usage_unset_rules(arena, configs.items[i]);
        for (size_t j = 0; j < rules.count; j++)
            if (!map_get(&set, rules.items[j]->id))
                add_use(arena, &uses, rules.items[j], 0);
    }
    return describe_uses(arena, &uses, filter, false);
}
