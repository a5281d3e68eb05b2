// `why --file`: whether a file is linted, and which configs apply to it.
#include "query/query.h"

#include "model/assembly.h"
#include "query/describe.h"

static Value *describe_decider(Session *session, const Decision *decision) {
    if (!decision->pattern)
        return value_new(session->arena, VALUE_NULL);
    Value *decider = value_new(session->arena, VALUE_OBJECT);
    value_set_text(session->arena, decider, "pattern", decision->pattern);
    describe_site(session, decider, decision->site);
    return decider;
}

static Strings keys_set_by(Arena *arena, const Entry *entry) {
    Strings keys = value_keys(arena, describe_entry_extras(arena, entry));
    if (entry->plugins.count)
        PUSH(arena, keys, "plugins");
    return keys;
}

// A preset's block is written in its package, so this is the line that the user can change.
static void add_users_line(Session *session, const Entry *entry, Value *out) {
    if (entry->origin->own || !entry->assembly)
        return;
    Site site =
        entry->assembly->literal.source ? entry->assembly->literal : entry->assembly->element;
    if (site.source)
        describe_site(session, value_add(session->arena, out, "addedAt", VALUE_OBJECT), site);
}

static void add_entry(Session *session, const Entry *entry, Value *configs) {
    Arena *arena = session->arena;
    Strings keys = keys_set_by(arena, entry);
    if (!keys.count && !entry->rules.count && !entry->selects)
        return;
    Value *out = value_add(arena, configs, NULL, VALUE_OBJECT);
    describe_origin(session, out, entry->origin);
    describe_site(session, out, describe_entry_site(entry));
    add_users_line(session, entry, out);
    value_set_text(arena, out, "name", entry->name);
    value_set_text(arena, out, "label", describe_label(arena, entry));
    value_set_number(arena, out, "rules", (double)entry->rules.count);
    value_set(arena, out, "sets", value_strings(arena, keys));
}

void query_why_file(Session *session, Value *document) {
    Arena *arena = session->arena;
    if (!session->file)
        session->file =
            session->directory; // session_config then reports that this is not a source file
    const FileConfig *config = session_config(session);
    const ConfigArray *array = config->array;
    describe_file(session, document);
    Decision decision = describe_status(session, config, document);
    value_set(arena, document, "decidedBy", describe_decider(session, &decision));
    value_set_text(arena, document, "reason", decision.reason);
    value_set_text(arena, document, "remedy", decision.remedy);
    Value *configs = value_add(arena, document, "configs", VALUE_ARRAY);
    for (size_t i = 0; i < array->entries.count; i++)
        if (entry_applies(array->entries.items[i], config->matched))
            add_entry(session, array->entries.items[i], configs);
    value_set_number(arena, document, "rulesOn", (double)merge_count_rules_on(config));
    describe_near_misses(session, config, decision.status, true, document);
}
