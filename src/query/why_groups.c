#include "query/why_groups.h"

#include "query/survey.h"
#include "query/why_settings.h"

#include <stdlib.h>

typedef struct {
    SurveySet files;
    MergedRule merged;
    size_t position;
    bool is_with_most; // the rule is on, or off, as it is for most files
} ValueGroup;

typedef LIST(ValueGroup) ValueGroups;

static const MergedRule *find_merged(const FileConfig *config, const char *id) {
    for (size_t i = 0; i < config->rules.count; i++)
        if (str_eq(config->rules.items[i].rule->id, id))
            return &config->rules.items[i];
    return NULL;
}

const Rule *why_find_in_survey(const FileSurvey *survey, const char *id,
                               const FileConfig **config) {
    for (size_t i = 0; i < survey->sets.count; i++) {
        const MergedRule *merged = find_merged(survey->sets.items[i]->config, id);
        if (merged) {
            *config = survey->sets.items[i]->config;
            return merged->rule;
        }
    }
    return NULL;
}

static bool is_of_array(const Rule *rule, const ConfigArray *array) {
    for (size_t i = 0; rule->settings.count && i < array->entries.count; i++)
        if (array->entries.items[i] == rule->settings.items[0]->entry)
            return true;
    return false;
}

// The config may be that of another array, whose settings of the rule are its own.
static MergedRule merge_in(Arena *arena, const FileConfig *config, const Rule *rule) {
    const MergedRule *merged = find_merged(config, rule->id);
    if (merged)
        return *merged;
    const Rule *own = rule;
    if (!is_of_array(rule, config->array))
        own = map_get(&config->array->rules, rule->id);
    if (own)
        return rule_merge(own, config->matched);
    Rule *unset = NEW(arena, Rule);
    unset->id = rule->id;
    return (MergedRule){.rule = unset};
}

static bool have_same_value(Arena *arena, const MergedRule *a, const MergedRule *b) {
    if (!a->severity_from || !b->severity_from)
        return a->severity_from == b->severity_from;
    return a->severity_from->severity == b->severity_from->severity &&
           (!merged_rule_is_on(a) ||
            settings_have_same_options(arena, a->options_from, b->options_from));
}

static void add_set(Arena *arena, ValueGroups *groups, const SurveySet *set, const Rule *rule) {
    MergedRule merged = merge_in(arena, set->config, rule);
    size_t at = 0;
    while (at < groups->count && !have_same_value(arena, &groups->items[at].merged, &merged))
        at++;
    if (at == groups->count)
        PUSH(arena, *groups, (ValueGroup){.merged = merged, .position = at});
    file_set_add(arena, &groups->items[at].files, set);
}

static int most_usual_first(const void *left, const void *right) {
    const ValueGroup *a = left, *b = right;
    if (a->is_with_most != b->is_with_most)
        return a->is_with_most ? -1 : 1;
    if (a->files.files != b->files.files)
        return a->files.files > b->files.files ? -1 : 1;
    return a->position < b->position ? -1 : 1;
}

// A rule that is on for most files, though with several values, must not open with "is off".
static void sort_groups(ValueGroups groups, size_t files) {
    size_t files_on = 0;
    for (size_t i = 0; i < groups.count; i++)
        if (merged_rule_is_on(&groups.items[i].merged))
            files_on += groups.items[i].files.files;
    bool is_mostly_on = files_on * 2 >= files;
    for (size_t i = 0; files && i < groups.count; i++)
        groups.items[i].is_with_most = merged_rule_is_on(&groups.items[i].merged) == is_mostly_on;
    if (groups.count)
        qsort(groups.items, groups.count, sizeof(ValueGroup), most_usual_first);
}

Value *describe_value_groups(Session *session, const FileSurvey *survey, const Rule *rule) {
    Arena *arena = session->arena;
    ValueGroups groups = {0};
    for (size_t i = 0; i < survey->sets.count; i++)
        add_set(arena, &groups, survey->sets.items[i], rule);
    sort_groups(groups, survey->files);
    Value *list = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < groups.count; i++) {
        const ValueGroup *group = &groups.items[i];
        Value *out = value_add(arena, list, NULL, VALUE_OBJECT);
        describe_file_set(session, &group->files, out);
        describe_rule_value(arena, &group->merged, out);
        describe_rule_settings(session, group->files.config, &group->merged, out);
    }
    return list;
}
