#include "query/why_settings.h"

#include "model/assembly.h"
#include "query/describe.h"

// A rule's value as a config writes it, in the form [severity, ...options]. Null if it is not
// known.
static Value *describe_written(Arena *arena, const Value *written) {
    const Value *first = written;
    if (value_is(written, VALUE_ARRAY))
        first = written->count ? written->items[0].value : NULL;
    Severity severity = first ? severity_of(first) : SEVERITY_INVALID;
    if (severity == SEVERITY_INVALID)
        return value_new(arena, VALUE_NULL);
    Value *value = describe_setting(arena, severity, NULL);
    for (size_t i = 1; i < value_count(written); i++)
        value_push(arena, value, written->items[i].value);
    return value;
}

static Value *add_dropped(Session *session, const DroppedValue *dropped, Value *list) {
    Value *out = value_add(session->arena, list, NULL, VALUE_OBJECT);
    value_set(session->arena, out, "value", describe_written(session->arena, dropped->value));
    describe_origin(session, out, dropped->origin);
    Site site = dropped->site;
    if (!site.source)
        site.source = dropped->origin->source;
    describe_site(session, out, site);
    return out;
}

static void add_setting(Session *session, const Setting *setting, Value *out) {
    Arena *arena = session->arena;
    const Entry *entry = setting->entry;
    value_set(arena, out, "value", describe_setting(arena, setting->severity, setting));
    value_set_text(arena, out, "reference", setting->member->key);
    describe_origin(session, out, setting->origin);
    describe_site(session, out, setting_site(setting));

    value_set(arena, out, "overrides", describe_selector(arena, entry->selector));
    value_set_text(arena, out, "label", describe_label(arena, entry));
    if (entry->name)
        value_set_text(arena, out, "name", entry->name);
    DroppedValues earlier = assembly_earlier_values(entry->assembly, setting->member->key);
    Value *replaced = earlier.count ? value_add(arena, out, "replaced", VALUE_ARRAY) : NULL;
    for (size_t i = 0; i < earlier.count; i++)
        add_dropped(session, &earlier.items[i], replaced);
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

static void add_lost(Session *session, const Entry *entry, const ReplacedKey *replaced,
                     const char *id, Value *list) {
    Arena *arena = session->arena;
    for (size_t i = 0; str_eq(replaced->key, "rules") && i < replaced->missing.count; i++) {
        if (!str_eq(replaced->missing.items[i].name, id))
            continue;
        Value *out = add_dropped(session, &replaced->missing.items[i], list);
        value_set_text(arena, out, "label", describe_label(arena, entry));
        value_set_text(arena, out, "preset", replaced->preset);
        describe_site(session, value_add(arena, out, "replacedAt", VALUE_OBJECT),
                      replaced->replacer);
    }
}

void describe_rule_settings(Session *session, const FileConfig *config, const MergedRule *merged,
                            Value *object) {
    add_settings(session, merged, config->matched, object);
    Value *lost = value_new(session->arena, VALUE_ARRAY);
    for (size_t i = 0; i < config->array->entries.count; i++) {
        const Entry *entry = config->array->entries.items[i];
        if (!entry->assembly || (session->file && !entry_applies(entry, config->matched)))
            continue;
        for (size_t j = 0; j < entry->assembly->replaced_keys.count; j++)
            add_lost(session, entry, &entry->assembly->replaced_keys.items[j], merged->rule->id,
                     lost);
    }
    if (lost->count)
        value_set(session->arena, object, "lost", lost);
}

void describe_rule_value(Arena *arena, const MergedRule *merged, Value *object) {
    if (merged->severity_from)
        value_set(arena, object, "value",
                  describe_setting(arena, merged->severity_from->severity, merged->options_from));
    else
        value_set_text(arena, object, "value", NULL);
}
