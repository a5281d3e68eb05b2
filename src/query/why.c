#include "query/query.h"

#include "query/describe.h"

static void add_setting(Session *session, const Setting *setting, Value *out) {
    Arena *arena = session->arena;
    const Entry *entry = setting->entry;
    value_set(arena, out, "value", describe_setting(arena, setting->severity, setting));
    value_set_text(arena, out, "reference", setting->member->key);
    describe_origin(session, out, setting->origin);
    describe_site(session, out, setting_site(setting));

    value_set(arena, out, "overrides", describe_selector(arena, entry->selector));
    value_set_text(arena, out, "label", describe_label(arena, entry));
}

static void add_settings(Session *session, const MergedRule *merged, const bool *matched,
                         Value *out) {
    Arena *arena = session->arena;
    Value *applied = value_add(arena, out, "settings", VALUE_ARRAY),
          *others = value_add(arena, out, "otherFiles", VALUE_ARRAY);
    Severity severity = merged->severity_from ? merged->severity_from->severity : SEVERITY_INVALID;
    // A setting for other files could win only if it comes after the one that wins now.
    bool after_severity = !merged->severity_from, after_options = !merged->options_from;
    for (size_t i = 0; i < merged->rule->settings.count; i++) {
        const Setting *setting = merged->rule->settings.items[i];
        bool applies = entry_applies(setting->entry, matched);
        Value *entry = value_add(arena, applies ? applied : others, NULL, VALUE_OBJECT);
        add_setting(session, setting, entry);
        if (applies) {
            value_set_boolean(arena, entry, "suppliesSeverity", setting == merged->severity_from);
            value_set_boolean(arena, entry, "suppliesOptions", setting == merged->options_from);
        } else {
            bool changes_severity = after_severity && setting->severity != severity;
            bool changes_options =
                after_options && setting_has_options(setting) &&
                !settings_have_same_options(arena, setting, merged->options_from);
            value_set_boolean(arena, entry, "wouldChange", changes_severity || changes_options);
        }
        if (setting == merged->severity_from)
            after_severity = true;
        if (setting == merged->options_from)
            after_options = true;
    }
}

static void add_rule(Session *session, FileConfig *config, const Rule *rule, Value *out) {
    Arena *arena = session->arena;
    MergedRule merged = rule_merge(rule, config->matched);

    value_set_text(arena, out, "id", rule->id);
    if (merged.severity_from)
        value_set(arena, out, "value",
                  describe_setting(arena, merged.severity_from->severity, merged.options_from));
    else
        value_set_text(arena, out, "value", NULL);
    if (rule->status == RULE_NO_PLUGIN)
        value_set_text(arena, out, "source", NULL);
    else
        value_set_text(arena, out, "source", rule_provider(arena, config->array, rule));
    if (rule->plugin && rule->plugin->install)
        describe_package(session, value_add(arena, out, "plugin", VALUE_OBJECT),
                         rule->plugin->install->package, rule->plugin->entry);
    else
        value_set_text(arena, out, "plugin", NULL);
    value_set_boolean(arena, out, "exists", rule->status == RULE_KNOWN);
    describe_rule(arena, rule, out);
    add_settings(session, &merged, config->matched, out);
}

static Strings other_copies(Arena *arena, const ConfigArray *array, const Rule *rule) {
    Strings others = {0};
    if (!rule->plugin)
        return others;
    Plugins copies = node_plugins_below(array->root, rule->plugin->name);
    for (size_t i = 0; i < copies.count; i++) {
        const char *id = plugin_member_id(arena, copies.items[i], rule->name);
        if (copies.items[i]->in_use == copies.items[i] && !str_eq(id, rule->id) &&
            map_get(&array->rules, id))
            PUSH(arena, others, id);
    }
    return others;
}

void query_why(Session *session, const char *text, Value *document) {
    Arena *arena = session->arena;
    FileConfig *config = session_config(session);
    const ConfigArray *array = config->array;
    Name name = {.text = text, .site = flags_site(arena, "why ", text), .is_question = true};
    describe_file(session, document);
    describe_status(session, config, document);
    value_set_text(arena, document, "rule", text);
    Value *candidates = value_add(arena, document, "candidates", VALUE_ARRAY);
    Rules rules = {0};
    if (!array->abandoned)
        rules = array->format->find_rules(arena, config, &name);
    const Rule *missing = NULL;
    for (size_t i = 0; i < rules.count; i++) {
        const Rule *rule = rules.items[i];
        if (rule->settings.count || rule->status == RULE_KNOWN)
            add_rule(session, config, rule, value_add(arena, candidates, NULL, VALUE_OBJECT));
        else if (rule->status != RULE_UNCHECKED)
            missing = rule;
    }
    if (!candidates->count && missing)
        array->format->refuse_rule(config, missing, &name);
    Strings copies = {0};
    if (rules.count == 1)
        copies = other_copies(arena, array, rules.items[0]);
    value_set(arena, document, "otherCopies", value_strings(arena, copies));
}
