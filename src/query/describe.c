#include "query/describe.h"

#include "base/path.h"
#include "model/core_names.h"
#include "packages/naming.h"

const char *describe_path(Session *session, const char *path) {
    if (!path)
        return NULL;
    const char *relative = path_relative(session->arena, session->host->cwd, path);
    return *relative ? relative : ".";
}

Value *describe_position(Arena *arena, const Place *place, unsigned number) {
    if (!place->line)
        return value_new(arena, VALUE_NULL);
    return value_number(arena, number);
}

void describe_file(Session *session, Value *document) {
    value_set_text(session->arena, document, "file",
                   session->file ? host_show(session->host, session->file) : NULL);
}

const char *describe_label(Arena *arena, const Entry *entry) {
    return entry->selector ? selector_label(arena, entry->selector) : NULL;
}

void describe_package(Session *session, Value *object, const Package *package, const char *file) {
    const char *path = package->directory ? package->directory : file;
    value_set_text(session->arena, object, "package", package->name);
    value_set_text(session->arena, object, "version", package->version);
    value_set_text(session->arena, object, "path", describe_path(session, path));
}

Value *describe_setting(Arena *arena, Severity severity, const Setting *options_from) {
    Value *setting = value_new(arena, VALUE_ARRAY);
    value_push(arena, setting, value_string(arena, severity_name(severity)));
    for (size_t i = 1; options_from && i < value_count(options_from->member->value); i++)
        value_push(arena, setting, options_from->member->value->items[i].value);
    return setting;
}

Value *describe_selector(Arena *arena, const Selector *selector) {
    if (!selector)
        return value_new(arena, VALUE_ARRAY);
    Value *list = describe_selector(arena, selector->outer),
          *own = value_add(arena, list, NULL, VALUE_OBJECT);
    value_set(arena, own, "files", value_strings(arena, patterns_texts(arena, selector->files)));
    value_set(arena, own, "excludedFiles",
              value_strings(arena, patterns_texts(arena, selector->excluded)));
    return list;
}

Value *describe_plugins(Session *session, const FileConfig *config) {
    Value *plugins = value_new(session->arena, VALUE_OBJECT);
    for (size_t i = 0; i < config->plugins.count; i++) {
        const Plugin *plugin = config->plugins.items[i];
        describe_package(session, value_add(session->arena, plugins, plugin->id, VALUE_OBJECT),
                         plugin->install->package, plugin->entry);
    }
    return plugins;
}

void describe_site(Session *session, Value *object, Site site) {
    Arena *arena = session->arena;
    Place place = host_place(session->host, site);
    value_set_text(arena, object, "file",
                   site.source ? host_show_source(session->host, site.source) : NULL);
    value_set(arena, object, "line", describe_position(arena, &place, place.line));
    value_set(arena, object, "column", describe_position(arena, &place, place.column));
}

void describe_origin(Session *session, Value *object, const Origin *origin) {
    value_set_text(session->arena, object, "config", origin_label(session->host, origin));
    value_set_text(session->arena, object, "file", host_show_source(session->host, origin->source));
    const Package *package = origin->package ? origin->package : &(Package){0};
    value_set_text(session->arena, object, "package", package->name);
    value_set_text(session->arena, object, "version", package->version);
    value_set(session->arena, object, "chain",
              value_strings(session->arena, origin_chain(session->arena, origin)));
    value_set_boolean(session->arena, object, "inferred", origin->inferred);
    if (origin->computed)
        value_set_boolean(session->arena, object, "computed", true);
}

const Value *describe_setting_origin(Session *session, const ConfigArray *array,
                                     const Setting *setting, Map *described) {
    Arena *arena = session->arena;
    void **slot = map_slot_bytes(arena, described, (const void *)&setting->origin, sizeof(void *));
    if (!*slot) {
        *slot = value_new(arena, VALUE_OBJECT);
        describe_origin(session, *slot, setting->origin);
    }
    const Value *origin = *slot;
    if (!array->shows_setting_lines)
        return origin;
    Value *placed = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; i < origin->count; i++)
        value_set(arena, placed, origin->items[i].key, origin->items[i].value);
    describe_site(session, placed, setting_site(setting));
    return placed;
}

Site describe_entry_site(const Entry *entry) {
    if (entry->site.source)
        return entry->site;
    return (Site){.source = entry->origin->source};
}

const char *status_name(FileStatus status) {
    static const char *const names[] = {[FILE_LINTED] = "linted",
                                        [FILE_IGNORED] = "ignored",
                                        [FILE_UNMATCHED] = "unmatched",
                                        [FILE_OUTSIDE] = "outside"};
    return names[status];
}

Decision describe_status(Session *session, const FileConfig *config, Value *document) {
    if (!config->file)
        return (Decision){0};
    ConfigArray *array = config->array;
    Decision decision = {.status = FILE_UNMATCHED, .reason = "No config applies to it."};
    if (array->found)
        decision = array->format->explain(array, session->arena, config->file, config->matched);
    value_set_text(session->arena, document, "status", status_name(decision.status));
    return decision;
}

void describe_near_misses(Session *session, const FileConfig *config, FileStatus status,
                          bool with_ignores, Value *document) {
    Arena *arena = session->arena;
    ConfigArray *array = config->array;
    if (!config->file || !array->found || array->abandoned)
        return;
    NearMisses near_misses = array->format->find_near_misses(array, arena, config->file, status);
    Value *list = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < near_misses.count; i++) {
        const NearMiss *near_miss = &near_misses.items[i];
        if (near_miss->pattern && !with_ignores)
            continue;
        Value *out = value_add(arena, list, NULL, VALUE_OBJECT);
        value_set_text(arena, out, "pattern", near_miss->pattern);
        describe_site(session, out, near_miss->site);
        value_set_text(arena, out, "reason", near_miss->reason);
        value_set_text(arena, out, "remedy", near_miss->remedy);
    }
    if (list->count)
        value_set(arena, document, "nearMisses", list);
}

// A rule's name without a plugin means one in the same plugin, or else a core rule. A rule that
// names itself means the core rule that it once extended.
static const char *replacement_by_name(Arena *arena, const Rule *rule, const char *name) {
    if (rule->plugin && !str_eq(name, rule->name) && install_member(rule->install, "rules", name))
        return plugin_member_id(arena, rule->plugin, name);
    if (str_eq(name, rule->name) && !core_names_have(name))
        return NULL;
    return name;
}

// The ID of a replacement in the form of ESLint 9, which names a plugin, a rule or both.
static const char *replacement_in_full(Arena *arena, const Rule *rule, const Value *replacement) {
    const char *plugin = value_get_text(replacement, "plugin"),
               *name = value_get_text(replacement, "rule");
    if (!name)
        return plugin;
    if (!plugin ||
        (rule->plugin && str_eq(plugin, rule->install->package->name) && !str_eq(name, rule->name)))
        return replacement_by_name(arena, rule, name);
    const char *prefix = naming_short(arena, plugin, PLUGIN_PREFIX);
    if (str_eq(plugin, "eslint") || str_starts(name, str_concat(arena, prefix, "/", "")))
        return name;
    return str_concat(arena, prefix, "/", name);
}

static void add_replacement(Arena *arena, const Rule *rule, const char *id, Strings *ids) {
    const char *unscoped = rule->id;
    if (rule->plugin)
        unscoped = str_concat(arena, rule->plugin->name, "/", rule->name);
    if (id && !str_eq(id, rule->id) && !str_eq(id, unscoped))
        strings_add_once(arena, ids, id);
}

Strings describe_replacements(Arena *arena, const Rule *rule) {
    const Value *about = rule_about(rule),
                *detailed = value_get(value_get(about, "deprecation"), "replacedBy");
    Strings ids = {0};
    for (size_t i = 0; i < value_count(detailed); i++)
        add_replacement(arena, rule, replacement_in_full(arena, rule, detailed->items[i].value),
                        &ids);
    if (ids.count)
        return ids;
    Strings plain = value_texts(arena, value_get(about, "replacedBy"));
    for (size_t i = 0; i < plain.count; i++)
        add_replacement(arena, rule, replacement_by_name(arena, rule, plain.items[i]), &ids);
    return ids;
}

void describe_rule(Arena *arena, const Rule *rule, Value *object) {
    const Value *about = rule_about(rule);
    value_set_text(arena, object, "description", value_get_text(about, "description"));
    value_set_text(arena, object, "url", value_get_text(about, "url"));
    value_set_boolean(arena, object, "deprecated", value_truthy(value_get(about, "deprecated")));
    value_set(arena, object, "replacedBy",
              value_strings(arena, value_texts(arena, value_get(about, "replacedBy"))));
    value_set(arena, object, "replacements",
              value_strings(arena, describe_replacements(arena, rule)));
}

Value *describe_entry_extras(Arena *arena, const Entry *entry) {
    Value *own = value_new(arena, VALUE_OBJECT);
    const char *processor = processor_id(arena, entry->processor);
    const struct {
        const char *key;
        const Value *value;
    } others[] = {{"env", entry->env},
                  {"globals", entry->globals},
                  {"parser", entry->parser.name ? value_string(arena, entry->parser.name) : NULL},
                  {"parserOptions", entry->parser_options},
                  {"languageOptions", entry->language},
                  {"settings", entry->settings},
                  {"processor", processor ? value_string(arena, processor) : NULL},
                  {"noInlineConfig", entry->no_inline_config},
                  {"reportUnusedDisableDirectives", entry->report_unused},
                  {"reportUnusedInlineConfigs", entry->report_unused_inline}};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (others[i].value)
            value_set(arena, own, others[i].key, others[i].value);
    return own;
}
