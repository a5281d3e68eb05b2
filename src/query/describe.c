#include "query/describe.h"

#include "base/path.h"
#include "packages/naming.h"

void describe_package(Session *s, Value *object, const Package *package, const char *file) {
    const char *path = package->directory ? package->directory : file;
    const char *relative = path ? path_relative(s->arena, s->host->cwd, path) : NULL;
    value_set_text(s->arena, object, "package", package->name);
    value_set_text(s->arena, object, "version", package->version);
    value_set_text(s->arena, object, "path", !relative || *relative ? relative : ".");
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

Value *describe_plugins(Session *s, const FileConfig *config) {
    Value *plugins = value_new(s->arena, VALUE_OBJECT);
    for (size_t i = 0; i < config->plugins.count; i++) {
        const Plugin *plugin = config->plugins.items[i];
        describe_package(s, value_add(s->arena, plugins, plugin->id, VALUE_OBJECT),
                         plugin->install->package, plugin->entry);
    }
    return plugins;
}

void describe_site(Session *s, Value *object, Site site) {
    Arena *arena = s->arena;
    Place place = host_place(s->host, site);
    value_set_text(arena, object, "file",
                   site.source ? host_show_source(s->host, site.source) : NULL);
    value_set(arena, object, "line",
              place.line ? value_number(arena, place.line) : value_new(arena, VALUE_NULL));
    value_set(arena, object, "column",
              place.line ? value_number(arena, place.column) : value_new(arena, VALUE_NULL));
}

void describe_origin(Session *s, Value *object, const Origin *origin) {
    value_set_text(s->arena, object, "config", origin_label(s->host, origin));
    value_set_text(s->arena, object, "file", host_show_source(s->host, origin->source));
    value_set_text(s->arena, object, "package", origin->package ? origin->package->name : NULL);
    value_set_text(s->arena, object, "version", origin->package ? origin->package->version : NULL);
    value_set(s->arena, object, "chain", value_strings(s->arena, origin_chain(s->arena, origin)));
    value_set_boolean(s->arena, object, "inferred", origin->inferred);
}

const char *status_name(FileStatus status) {
    static const char *const names[] = {[FILE_LINTED] = "linted",
                                        [FILE_IGNORED] = "ignored",
                                        [FILE_UNMATCHED] = "unmatched",
                                        [FILE_OUTSIDE] = "outside"};
    return names[status];
}

Decision describe_status(Session *s, const FileConfig *config, Value *document) {
    if (!config->file)
        return (Decision){0};
    ConfigArray *array = config->array;
    Decision decision =
        array->found ? array->format->explain(array, s->arena, config->file, config->matched)
                     : (Decision){.status = FILE_UNMATCHED, .reason = "No config applies to it."};
    value_set_text(s->arena, document, "status", status_name(decision.status));
    return decision;
}

// ESLint 9's form says which plugin each replacement is in.
static const char *replacement_in_full(Arena *arena, const Rule *rule, const Value *replacement) {
    const char *plugin = value_get_text(replacement, "plugin"),
               *name = value_get_text(replacement, "rule");
    if (!name)
        return plugin;
    if (!plugin)
        return rule->plugin && !strchr(name, '/') ? plugin_member_id(arena, rule->plugin, name)
                                                  : name;
    const char *prefix = naming_short(arena, plugin, PLUGIN_PREFIX);
    return str_eq(plugin, "eslint") || str_starts(name, str_concat(arena, prefix, "/", ""))
               ? name
               : str_concat(arena, prefix, "/", name);
}

Strings describe_replacements(Arena *arena, const Rule *rule) {
    const Value *about = rule_about(rule),
                *detailed = value_get(value_get(about, "deprecation"), "replacedBy");
    Strings names = {0};
    for (size_t i = 0; i < value_count(detailed); i++) {
        const char *name = replacement_in_full(arena, rule, detailed->items[i].value);
        if (name)
            PUSH(arena, names, name);
    }
    Strings plain = names.count ? (Strings){0} : value_texts(arena, value_get(about, "replacedBy"));
    for (size_t i = 0; i < plain.count; i++) {
        bool is_sibling = rule->plugin && install_member(rule->install, "rules", plain.items[i]);
        PUSH(arena, names,
             is_sibling ? plugin_member_id(arena, rule->plugin, plain.items[i]) : plain.items[i]);
    }
    return names;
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
                  {"reportUnusedDisableDirectives", entry->report_unused}};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (others[i].value)
            value_set(arena, own, others[i].key, others[i].value);
    return own;
}
