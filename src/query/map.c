#include "query/query.h"

#include "query/describe.h"
#include "query/map_groups.h"
#include "query/map_usage.h"
#include "query/survey.h"

#include <stdlib.h>

static int by_id(const void *a, const void *b) {
    return strcmp(((const MergedRule *)a)->rule->id, ((const MergedRule *)b)->rule->id);
}

static void add_rules(Session *session, FileConfig *config, const RuleFilter *filter,
                      Value *document) {
    Arena *arena = session->arena;
    Value *rules = value_add(arena, document, "rules", VALUE_OBJECT),
          *origins = value_add(arena, document, "origins", VALUE_OBJECT);
    Map described = {0};
    qsort(config->rules.items, config->rules.count, sizeof(MergedRule), by_id);
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        const Setting *from = merged->severity_from;
        if (!filter_lists(filter, config->array, merged))
            continue;
        value_set(arena, rules, merged->rule->id,
                  describe_setting(arena, from->severity, merged->options_from));
        value_set(arena, origins, merged->rule->id,
                  describe_setting_origin(session, config->array, from, &described));
    }
}

// All that an entry sets, "rules" first.
static Value *describe_entry(Arena *arena, const ConfigArray *array, const Entry *entry,
                             const RuleFilter *filter) {
    Value *own = value_new(arena, VALUE_OBJECT),
          *rules = value_add(arena, own, "rules", VALUE_OBJECT);
    for (size_t i = 0; i < entry->rules.count; i++) {
        const Setting *setting = entry->rules.items[i];
        if (filter_lists(filter, array,
                         &(MergedRule){.rule = setting->rule, .severity_from = setting}))
            value_set(arena, rules, setting->rule->id,
                      describe_setting(arena, setting->severity, setting));
    }
    const Value *extras = describe_entry_extras(arena, entry);
    for (size_t i = 0; i < extras->count; i++)
        value_set(arena, own, extras->items[i].key, extras->items[i].value);
    return own;
}

static void add_override(Session *session, const ConfigArray *array, const Entry *entry,
                         const RuleFilter *filter, Value *overrides) {
    Arena *arena = session->arena;
    const Value *own = describe_entry(arena, array, entry, filter);
    if (!value_get(own, "rules")->count &&
        (filter_is_narrowed(filter) || (own->count == 1 && !entry->selects)))
        return;
    // The innermost patterns are the override's own, and the others are those around it.
    Value *within = describe_selector(arena, entry->selector);
    Value *override = LAST(*within).value;
    within->count--;
    value_set(arena, override, "within", within);
    value_set_text(arena, override, "label", selector_label(arena, entry->selector));
    describe_origin(session, override, entry->origin);
    for (size_t i = 0; i < own->count; i++)
        value_set(arena, override, own->items[i].key, own->items[i].value);
    value_push(arena, overrides, override);
}

// NULL when none is set, or when it was not found.
static const char *shown_parser(Session *session, Parser parser) {
    if (parser.file)
        return host_show(session->host, parser.file);
    return parser.problem ? NULL : parser.name;
}

static void add_all(Session *session, FileConfig *config, const RuleFilter *filter,
                    Value *document) {
    Arena *arena = session->arena;
    describe_file(session, document);
    add_rules(session, config, filter, document);
    value_set(arena, document, "env", config->env);
    value_set_text(arena, document, "processor", processor_id(arena, merged_processor(config)));
    value_set(arena, document, "plugins", describe_plugins(session, config));
    value_set(arena, document, "globals", config->globals);
    value_set_text(arena, document, "parser", shown_parser(session, merged_parser(config)));
    value_set(arena, document, "parserOptions", config->parser_options);
    if (config->language)
        value_set(arena, document, "languageOptions", config->language);
    value_set(arena, document, "settings", config->settings);
    value_set(arena, document, "ignorePatterns", value_strings(arena, config->ignore_patterns));
    value_set_boolean(arena, document, "noInlineConfig", value_truthy(config->no_inline_config));
    value_set_boolean(arena, document, "reportUnusedDisableDirectives",
                      reports_unused(config->report_unused));
    Value *overrides = value_add(arena, document, "overrides", VALUE_ARRAY);
    for (size_t i = 0; !session->file && i < config->array->entries.count; i++)
        if (config->array->entries.items[i]->selector)
            add_override(session, config->array, config->array->entries.items[i], filter,
                         overrides);
}

void query_map_of(Session *session, FileConfig *config, Value *document) {
    add_all(session, config, &(RuleFilter){.hides_absent = true}, document);
}

void query_map(Session *session, Value *document) {
    Arena *arena = session->arena;
    FileConfig *config = session_config(session);
    RuleFilter filter = filter_of(session);
    describe_status(session, config, document);
    add_all(session, config, &filter, document);
    FileSurvey survey = survey_files(session, config);
    describe_survey(session, &survey, config->array, document);
    if (survey.is_grouped)
        value_set(arena, document, "groups", describe_rule_groups(session, survey.sets, &filter));
    if (filter.deprecated_only)
        value_set(arena, document, "deprecated",
                  describe_deprecated(session, config, &survey, &filter));
    if (filter.unused_only)
        value_set(arena, document, "unused", describe_unused(session, config, &survey, &filter));
    if (config->array->format->note_copies)
        config->array->format->note_copies(session->arena, config);
}

void query_print_config(Session *session, Value *document) {
    const FileConfig *config = session_config(session);
    const Value *printed = config->array->format->print(session->arena, config);
    value_set(session->arena, document, "config",
              printed ? printed : value_new(session->arena, VALUE_NULL));
}
