// eslintrc merges language options and settings in ways that flat config does not: an environment
// can be turned off again, explicit options beat an environment's whatever the order, and arrays
// merge by position. So they are not carried config by config. Instead the result is worked out for
// each combination of overrides, and a block is written wherever the blocks so far would give
// something else.
#include "export/blocks.h"

#include "export/language_state.h"
#include "generate/globs.h"
#include "generate/js.h"
#include "generate/provenance.h"
#include "query/describe.h"
#include "syntax/json_write.h"

enum { MOST_COMBINATIONS = 4096, INDENT = 4 };

typedef LIST(size_t) GroupNumbers;

// The overrides that have the same patterns, which always match the same files.
typedef struct {
    const Selector *selector;
    size_t number; // its position among the groups
    size_t outer;  // the number of the group around it, or SIZE_MAX if there is none
    bool matters;  // it, or an override inside it, sets language options or settings
} OverrideGroup;

// Some groups that one file may match together.
typedef struct {
    GroupNumbers groups; // their numbers, ascending
    Value *change;       // what its block sets; NULL if it has none
} Combination;

typedef struct {
    Exporter *exporter;
    Arena *arena;
    const ConfigSection *section;
    const ConfigArray *array;
    LIST(OverrideGroup *) groups;
    OverrideGroup **group_of; // by the index of a selector
    LIST(Combination) written;
    ExportBlocks blocks;
} LanguagePlanner;

static bool sets_language(const Entry *entry) {
    return value_count(entry->env) || value_count(entry->globals) ||
           value_count(entry->parser_options) || value_count(entry->settings) || entry->parser.name;
}

static void find_groups(LanguagePlanner *planner) {
    Map by_label = {0};
    planner->group_of = NEW_ARRAY(planner->arena, OverrideGroup *, planner->array->selectors.count);
    for (size_t i = 0; i < planner->array->selectors.count; i++) {
        const Selector *selector = planner->array->selectors.items[i];
        const char *label =
            str_format(planner->arena, "%d %s %s", selector->adds_files, selector->base,
                       json_describe(planner->arena, describe_selector(planner->arena, selector)));
        void **slot = map_slot(planner->arena, &by_label, label);
        if (!*slot) {
            OverrideGroup *group = *slot = NEW(planner->arena, OverrideGroup);
            *group = (OverrideGroup){
                .selector = selector, .number = planner->groups.count, .outer = SIZE_MAX};
            if (selector->outer)
                group->outer = planner->group_of[selector->outer->index]->number;
            PUSH(planner->arena, planner->groups, group);
        }
        planner->group_of[i] = *slot;
    }
    for (size_t i = 0; i < planner->array->entries.count; i++) {
        const Entry *entry = planner->array->entries.items[i];
        for (const Selector *selector = entry->selector; selector && sets_language(entry);
             selector = selector->outer)
            planner->group_of[selector->index]->matters = true;
    }
}

static bool has_group(GroupNumbers groups, size_t number) {
    for (size_t i = 0; i < groups.count; i++)
        if (groups.items[i] == number)
            return true;
    return false;
}

// The state that the blocks so far give a file that matches exactly these groups.
static Value *present_state(LanguagePlanner *planner, GroupNumbers groups) {
    Value *state = value_new(planner->arena, VALUE_OBJECT);
    for (size_t i = 0; i < planner->written.count; i++) {
        const Combination *block = &planner->written.items[i];
        bool applies = true;
        for (size_t j = 0; j < block->groups.count && applies; j++)
            applies = has_group(groups, block->groups.items[j]);
        if (applies)
            change_apply(planner->arena, state, block->change);
    }
    return state;
}

static void add_block(LanguagePlanner *planner, GroupNumbers groups, const bool *matched,
                      const Value *change) {
    Arena *arena = planner->arena;
    ExportBlock block = {0};
    Strings sources = {0}, labels = {0};
    ValueOwner owner = {.section = planner->section, .what = "the settings or parser options"};
    for (size_t i = 0; i < groups.count; i++) {
        PUSH(arena, block.selectors, planner->groups.items[groups.items[i]]->selector);
        PUSH(arena, labels, selector_label(arena, LAST(block.selectors)));
    }
    for (size_t i = 0; i < planner->array->entries.count; i++) {
        const Entry *entry = planner->array->entries.items[i];
        if (!sets_language(entry) || !entry_applies(entry, matched) ||
            (groups.count && !entry->selector))
            continue;
        strings_add_once(arena, &sources, provenance_name(planner->exporter->generator, entry));
        provenance_note_frozen(planner->exporter->generator, entry, &block.comments);
        if (js_holds_code(entry->settings))
            owner.site = (Site){entry->origin->source, &entry->settings->span};
        else if (js_holds_code(entry->parser_options))
            owner.site = (Site){entry->origin->source, &entry->parser_options->span};
    }
    if (!sources.count)
        PUSH(arena, sources, "eslintrc's defaults");
    block.name = str_concat(arena, strings_join(arena, sources, ", "), ": language", "");
    if (labels.count)
        block.name =
            str_concat(arena, block.name, " for ", strings_join(arena, labels, " and for "));
    Value *language = value_new(arena, VALUE_OBJECT);
    const Value *changed = value_get(change, "languageOptions"),
                *settings = value_get(change, "settings");
    for (size_t i = 0; i < value_count(changed); i++) {
        const Member *member = &changed->items[i];
        if (str_eq(member->key, "note"))
            PUSH(arena, block.comments, member->value->text);
        else if (str_eq(member->key, "globals"))
            value_set(arena, language, member->key,
                      state_globals_code(planner->exporter, member->value));
        else if (member->value->kind != VALUE_OBJECT || member->value->count)
            value_set(arena, language, member->key, member->value);
    }
    Buffer body = {.arena = arena};
    if (language->count || !value_count(settings))
        js_write_member(planner->exporter->generator, &body, "languageOptions", language, INDENT,
                        &owner);
    if (value_count(settings))
        js_write_member(planner->exporter->generator, &body, "settings", settings, INDENT, &owner);
    block.body = buffer_text(&body);
    PUSH(arena, planner->blocks, block);
}

static void plan(LanguagePlanner *planner, GroupNumbers groups) {
    bool *matched = NEW_ARRAY(planner->arena, bool, planner->array->selectors.count);
    for (size_t i = 0; i < planner->array->selectors.count; i++)
        matched[i] = has_group(groups, planner->group_of[i]->number);
    const Value *wanted = state_wanted(planner->exporter, planner->section, matched);
    Value *change = change_between(planner->arena, wanted, present_state(planner, groups));
    if (!change->count)
        return;
    PUSH(planner->arena, planner->written, (Combination){groups, change});
    add_block(planner, groups, matched, change);
}

static bool can_join(LanguagePlanner *planner, GroupNumbers groups, const OverrideGroup *group) {
    if (!group->matters || (group->outer != SIZE_MAX && !has_group(groups, group->outer)))
        return false;
    for (size_t i = 0; i < groups.count; i++)
        if (globs_are_disjoint(planner->exporter->arena,
                               planner->groups.items[groups.items[i]]->selector, group->selector))
            return false;
    return true;
}

// Smaller combinations come first, so each block is written after all those that it corrects.
ExportBlocks language_blocks(Exporter *exporter, const ConfigSection *section) {
    LanguagePlanner planner = {.exporter = exporter,
                               .arena = exporter->arena,
                               .section = section,
                               .array = section->array};
    find_groups(&planner);
    LIST(GroupNumbers) queue = {0};
    PUSH(planner.arena, queue, (GroupNumbers){0});
    size_t extra = 0;
    for (size_t at = 0; at < queue.count; at++) {
        GroupNumbers groups = queue.items[at];
        plan(&planner, groups);
        for (size_t i = groups.count ? LAST(groups) + 1 : 0; i < planner.groups.count; i++) {
            // An override inside the last one is no combination: it must always be written.
            bool nested = !groups.count || (planner.groups.items[i]->outer == LAST(groups) &&
                                            extra >= MOST_COMBINATIONS);
            if ((!nested && extra >= MOST_COMBINATIONS) ||
                !can_join(&planner, groups, planner.groups.items[i]))
                continue;
            if (!nested)
                extra++;
            GroupNumbers longer = groups;
            longer.capacity = longer.count;
            PUSH(planner.arena, longer, i);
            PUSH(planner.arena, queue, longer);
        }
    }
    if (extra >= MOST_COMBINATIONS)
        PUSH(planner.arena, planner.blocks.items[0].comments,
             generator_leave_out(
                 exporter->generator, (Site){0},
                 "too many overrides of language options overlap to try every combination",
                 "for files that several overrides match, compare `eslint --print-config` before "
                 "and after"));
    return planner.blocks;
}
