#include "query/query.h"

#include "glob/braces.h"
#include "glob/wildcard.h"
#include "project/usage.h"
#include "query/describe.h"

#include <stdlib.h>

typedef struct {
    bool enabled_only, deprecated_only, unused_only;
    bool hides_absent; // rules that are off, of plugins that are not loaded
    Strings patterns;  // none means every rule
} Filter;

// A pattern matches the whole ID, or what follows any of its scopes. Its * matches slashes too.
static bool pattern_matches(const char *pattern, const char *id) {
    while (!wildcard_match(pattern, id, strlen(id), false)) {
        const char *separator = strstr(id, SCOPE_SEPARATOR);
        if (!separator)
            return false;
        id = separator + strlen(SCOPE_SEPARATOR);
    }
    return true;
}

static bool matches(const Filter *filter, const char *id) {
    for (size_t i = 0; i < filter->patterns.count; i++)
        if (pattern_matches(filter->patterns.items[i], id))
            return true;
    return !filter->patterns.count;
}

static bool is_deprecated(const Rule *rule) {
    return value_truthy(value_get(rule_about(rule), "deprecated"));
}

static bool passes(const Filter *filter, const Rule *rule, Severity severity) {
    if (filter->hides_absent && severity == SEVERITY_OFF && rule->status == RULE_NO_PLUGIN)
        return false;
    if (filter->deprecated_only)
        return severity != SEVERITY_OFF && is_deprecated(rule) && matches(filter, rule->id);
    return !filter->unused_only && !(filter->enabled_only && severity == SEVERITY_OFF) &&
           matches(filter, rule->id);
}

static int by_id(const void *a, const void *b) {
    return strcmp(((const MergedRule *)a)->rule->id, ((const MergedRule *)b)->rule->id);
}

static Value *with_place(Session *session, const Value *origin, const Setting *setting) {
    Value *placed = value_new(session->arena, VALUE_OBJECT);
    for (size_t i = 0; i < origin->count; i++)
        value_set(session->arena, placed, origin->items[i].key, origin->items[i].value);
    describe_site(session, placed, setting_site(setting));
    return placed;
}

static void add_rules(Session *session, FileConfig *config, const Filter *filter, Value *document) {
    Arena *arena = session->arena;
    Value *rules = value_add(arena, document, "rules", VALUE_OBJECT),
          *origins = value_add(arena, document, "origins", VALUE_OBJECT);
    Map described = {0};
    qsort(config->rules.items, config->rules.count, sizeof(MergedRule), by_id);
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        const Setting *from = merged->severity_from;
        if (!merged_rule_is_listed(config->array, merged) ||
            !passes(filter, merged->rule, from->severity))
            continue;
        value_set(arena, rules, merged->rule->id,
                  describe_setting(arena, from->severity, merged->options_from));
        void **origin =
            map_slot_bytes(arena, &described, (const void *)&from->origin, sizeof(void *));
        if (!*origin) {
            *origin = value_new(arena, VALUE_OBJECT);
            describe_origin(session, *origin, from->origin);
        }
        if (config->array->shows_setting_lines)
            value_set(arena, origins, merged->rule->id, with_place(session, *origin, from));
        else
            value_set(arena, origins, merged->rule->id, *origin);
    }
}

// All that an entry sets, "rules" first.
static Value *describe_entry(Arena *arena, const ConfigArray *array, const Entry *entry,
                             const Filter *filter) {
    Value *own = value_new(arena, VALUE_OBJECT),
          *rules = value_add(arena, own, "rules", VALUE_OBJECT);
    for (size_t i = 0; i < entry->rules.count; i++) {
        const Setting *setting = entry->rules.items[i];
        if (merged_rule_is_listed(array,
                                  &(MergedRule){.rule = setting->rule, .severity_from = setting}) &&
            passes(filter, setting->rule, setting->severity))
            value_set(arena, rules, setting->rule->id,
                      describe_setting(arena, setting->severity, setting));
    }
    const Value *extras = describe_entry_extras(arena, entry);
    for (size_t i = 0; i < extras->count; i++)
        value_set(arena, own, extras->items[i].key, extras->items[i].value);
    return own;
}

static void add_override(Session *session, const ConfigArray *array, const Entry *entry,
                         const Filter *filter, Value *overrides) {
    Arena *arena = session->arena;
    const Value *own = describe_entry(arena, array, entry, filter);
    bool filtered = filter->enabled_only || filter->deprecated_only || filter->unused_only ||
                    filter->patterns.count;
    if (!value_get(own, "rules")->count && (filtered || (own->count == 1 && !entry->selects)))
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

static void add_all(Session *session, FileConfig *config, const Filter *filter, Value *document) {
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
    add_all(session, config, &(Filter){.hides_absent = true}, document);
}

static void add_deprecated(Session *session, const FileConfig *config, const Filter *filter,
                           Value *document) {
    Value *deprecated = value_add(session->arena, document, "deprecated", VALUE_OBJECT);
    Rules rules = usage_rules_on(session->arena, config);
    for (size_t i = 0; i < rules.count; i++)
        if (is_deprecated(rules.items[i]) && matches(filter, rules.items[i]->id))
            describe_rule(session->arena, rules.items[i],
                          value_add(session->arena, deprecated, rules.items[i]->id, VALUE_OBJECT));
}

static void add_unused(Session *session, const FileConfig *config, const Filter *filter,
                       Value *document) {
    Value *unused = value_add(session->arena, document, "unused", VALUE_OBJECT);
    Rules rules = usage_unset_rules(session->arena, config);
    for (size_t i = 0; i < rules.count; i++)
        if (matches(filter, rules.items[i]->id))
            describe_rule(session->arena, rules.items[i],
                          value_add(session->arena, unused, rules.items[i]->id, VALUE_OBJECT));
}

void query_map(Session *session, Value *document) {
    FileConfig *config = session_config(session);
    Filter filter = {.enabled_only = session->request->enabled_only,
                     .deprecated_only = session->request->deprecated,
                     .unused_only = session->request->unused};
    if (session->request->filter &&
        !braces_expand(session->arena, session->request->filter, &filter.patterns))
        diag_help(DIAG_ERROR(session->diagnostics, CODE_LIMIT_EXCEEDED, (Site){0},
                             "the braces of --filter expand too far"),
                  "simplify it");
    describe_status(session, config, document);
    add_all(session, config, &filter, document);
    if (filter.deprecated_only)
        add_deprecated(session, config, &filter, document);
    if (filter.unused_only)
        add_unused(session, config, &filter, document);
    if (config->array->format->note_copies)
        config->array->format->note_copies(session->arena, config);
}

void query_print_config(Session *session, Value *document) {
    const FileConfig *config = session_config(session);
    const Value *printed = config->array->format->print(session->arena, config);
    value_set(session->arena, document, "config",
              printed ? printed : value_new(session->arena, VALUE_NULL));
}
