#include "query/map_groups.h"

#include "base/hash.h"
#include "query/describe.h"
#include "query/survey.h"

#include <stdlib.h>

// A group is compared only with the first few, which are those that a reader has seen in full.
enum { MOST_COMPARED = 12 };

// What a rule is for some files. Any other state is a hash of its severity and options.
enum { STATE_NOT_SET, STATE_OFF };

typedef struct {
    SurveySet files;
    size_t position;
    // These three have an item for each of the map's IDs.
    uint64_t *states;
    const MergedRule **rules;
    const Value **values;
} RuleGroup;

typedef struct {
    Session *session;
    const RuleFilter *filter;
    Strings ids;   // of every rule that some file gets, sorted
    Map positions; // a size_t by ID
    LIST(RuleGroup *) groups;
} RuleGrouper;

static void list_ids(RuleGrouper *grouper, SurveySets sets) {
    Arena *arena = grouper->session->arena;
    for (size_t i = 0; i < sets.count; i++)
        for (size_t j = 0; j < sets.items[i]->config->rules.count; j++)
            MAP_ENSURE(arena, &grouper->positions, sets.items[i]->config->rules.items[j].rule->id,
                       size_t);
    grouper->ids = map_keys(arena, &grouper->positions);
    strings_sort(grouper->ids);
    for (size_t i = 0; i < grouper->ids.count; i++)
        *(size_t *)map_get(&grouper->positions, grouper->ids.items[i]) = i;
}

static uint64_t state_of(const MergedRule *merged) {
    if (!merged_rule_is_on(merged))
        return STATE_OFF;
    uint64_t hash = (uint64_t)merged->severity_from->severity;
    const Value *setting = merged->options_from ? merged->options_from->member->value : NULL;
    for (size_t i = 1; i < value_count(setting); i++)
        hash = hash_bytes(&i, sizeof i, hash + value_hash(setting->items[i].value));
    return hash << 2 | 2;
}

static RuleGroup *group_new(const RuleGrouper *grouper) {
    Arena *arena = grouper->session->arena;
    RuleGroup *group = NEW(arena, RuleGroup);
    group->position = grouper->groups.count;
    group->states = NEW_ARRAY(arena, uint64_t, grouper->ids.count);
    group->rules = NEW_ARRAY(arena, const MergedRule *, grouper->ids.count);
    group->values = NEW_ARRAY(arena, const Value *, grouper->ids.count);
    return group;
}

static void read_rules(const RuleGrouper *grouper, const FileConfig *config, RuleGroup *group) {
    memset(group->states, 0, grouper->ids.count * sizeof(uint64_t));
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        if (!filter_lists(grouper->filter, config->array, merged))
            continue;
        size_t position = *(size_t *)map_get(&grouper->positions, merged->rule->id);
        group->states[position] = state_of(merged);
        group->rules[position] = merged;
    }
}

static int largest_first(const void *left, const void *right) {
    const RuleGroup *a = *(RuleGroup *const *)left, *b = *(RuleGroup *const *)right;
    if (a->files.files != b->files.files)
        return a->files.files > b->files.files ? -1 : 1;
    return a->position < b->position ? -1 : 1;
}

static void join_sets(RuleGrouper *grouper, SurveySets sets) {
    Arena *arena = grouper->session->arena;
    Map by_states = {0};
    RuleGroup *spare = group_new(grouper);
    for (size_t i = 0; i < sets.count; i++) {
        read_rules(grouper, sets.items[i]->config, spare);
        void **group =
            map_slot_bytes(arena, &by_states, spare->states, grouper->ids.count * sizeof(uint64_t));
        if (!*group) {
            *group = spare;
            PUSH(arena, grouper->groups, spare);
            spare = group_new(grouper);
        }
        file_set_add(arena, &((RuleGroup *)*group)->files, sets.items[i]);
    }
    if (grouper->groups.count)
        qsort((void *)grouper->groups.items, grouper->groups.count, sizeof(RuleGroup *),
              largest_first);
}

// A rule that is off has the same effect as one that is not set.
static bool has_other_effect(uint64_t a, uint64_t b) {
    return a != b && (a > STATE_OFF || b > STATE_OFF);
}

// The position of the group above that differs in the fewest rules. It is the group's own position
// if none of those has a rule on in the same way.
static size_t find_nearest(const RuleGrouper *grouper, size_t position) {
    const uint64_t *own = grouper->groups.items[position]->states;
    size_t nearest = position, fewest = SIZE_MAX;
    for (size_t i = 0; i < position && i < MOST_COMPARED; i++) {
        const uint64_t *other = grouper->groups.items[i]->states;
        size_t differences = 0;
        bool shares = false;
        for (size_t j = 0; j < grouper->ids.count; j++) {
            if (has_other_effect(own[j], other[j]))
                differences++;
            else if (own[j] > STATE_OFF)
                shares = true;
        }
        if (shares && differences < fewest) {
            nearest = i;
            fewest = differences;
        }
    }
    return nearest;
}

static void add_block(Session *session, const Entry *entry, Value *blocks) {
    Value *out = value_add(session->arena, blocks, NULL, VALUE_OBJECT);
    value_set_text(session->arena, out, "name", entry->name);
    value_set_text(session->arena, out, "label", describe_label(session->arena, entry));
    describe_site(session, out, describe_entry_site(entry));
}

// The blocks for some files only that give this group the rules in which it differs.
static void add_blocks(const RuleGrouper *grouper, const RuleGroup *group, const RuleGroup *nearest,
                       Value *out) {
    Session *session = grouper->session;
    Value *blocks = value_add(session->arena, out, "blocks", VALUE_ARRAY);
    if (!nearest)
        return;
    const FileConfig *other = nearest->files.config;
    Map seen = {0};
    for (size_t i = 0; i < grouper->ids.count; i++) {
        if (!group->states[i] || !has_other_effect(group->states[i], nearest->states[i]))
            continue;
        const Entry *entry = group->rules[i]->severity_from->entry;
        bool is_shared =
            other->array == group->files.config->array && entry_applies(entry, other->matched);
        if (entry->selector && !is_shared &&
            map_add_bytes(session->arena, &seen, (const void *)&entry, sizeof(Entry *)))
            add_block(session, entry, blocks);
    }
}

static void add_rules(const RuleGrouper *grouper, RuleGroup *group, const RuleGroup *nearest,
                      Value *out) {
    Session *session = grouper->session;
    Arena *arena = session->arena;
    Value *rules = value_add(arena, out, "rules", VALUE_OBJECT),
          *origins = value_add(arena, out, "origins", VALUE_OBJECT);
    Map described = {0};
    for (size_t i = 0; i < grouper->ids.count; i++) {
        uint64_t state = group->states[i];
        if (state == STATE_NOT_SET)
            continue;
        const MergedRule *merged = group->rules[i];
        const Setting *from = merged->severity_from;
        if (nearest && state > STATE_OFF && state == nearest->states[i])
            group->values[i] = nearest->values[i]; // to save memory
        else
            group->values[i] = describe_setting(arena, from->severity, merged->options_from);
        value_set(arena, rules, grouper->ids.items[i], group->values[i]);
        if (!nearest || has_other_effect(state, nearest->states[i]))
            value_set(
                arena, origins, grouper->ids.items[i],
                describe_setting_origin(session, group->files.config->array, from, &described));
    }
}

Value *describe_rule_groups(Session *session, SurveySets sets, const RuleFilter *filter) {
    Arena *arena = session->arena;
    RuleGrouper grouper = {.session = session, .filter = filter};
    list_ids(&grouper, sets);
    join_sets(&grouper, sets);
    Value *groups = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < grouper.groups.count; i++) {
        RuleGroup *group = grouper.groups.items[i];
        size_t position = find_nearest(&grouper, i);
        const RuleGroup *nearest = position < i ? grouper.groups.items[position] : NULL;
        Value *out = value_add(arena, groups, NULL, VALUE_OBJECT);
        describe_file_set(session, &group->files, out);
        add_rules(&grouper, group, nearest, out);
        if (nearest)
            value_set_number(arena, out, "nearest", (double)position);
        else
            value_set_text(arena, out, "nearest", NULL);
        add_blocks(&grouper, group, nearest, out);
    }
    return groups;
}
