#include "query/describe.h"

#include "base/path.h"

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
    value_set_boolean(s->arena, object, "inferred", origin->inferred);
}
