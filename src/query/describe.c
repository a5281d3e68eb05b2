#include "query/describe.h"

#include "base/path.h"

void describe_package(Session *s, Value *object, const Package *package, const char *file) {
    const char *path = package->directory ? package->directory : file;
    const char *relative = path_relative(s->arena, s->host->cwd, path);
    value_set_text(s->arena, object, "package", package->name);
    value_set_text(s->arena, object, "version", package->version);
    value_set_text(s->arena, object, "path", *relative ? relative : ".");
}

Value *describe_setting(Arena *arena, Severity severity, const Setting *options_from) {
    Value *setting = value_new(arena, VALUE_ARRAY);
    value_push(arena, setting, value_string(arena, severity_name(severity)));
    for (size_t i = 1; options_from && i < value_count(options_from->member->value); i++)
        value_push(arena, setting, options_from->member->value->items[i].value);
    return setting;
}

static Strings patterns_of(Arena *arena, Globs globs) {
    Strings patterns = {0};
    for (size_t i = 0; i < globs.count; i++)
        PUSH(arena, patterns, globs.items[i]->pattern);
    return patterns;
}

Value *describe_condition(Arena *arena, const Condition *condition) {
    if (!condition)
        return value_new(arena, VALUE_ARRAY);
    Value *list = describe_condition(arena, condition->outer),
          *own = value_add(arena, list, NULL, VALUE_OBJECT);
    value_set(arena, own, "files",
              value_strings(arena, patterns_of(arena, condition->patterns->files)));
    value_set(arena, own, "excludedFiles",
              value_strings(arena, patterns_of(arena, condition->patterns->excluded)));
    return list;
}

const char *condition_label(Arena *arena, const Condition *condition) {
    Buffer out = {.arena = arena};
    for (; condition; condition = condition->outer) {
        const Patterns *patterns = condition->patterns;
        buffer_add(&out, out.length ? ", within " : "");
        buffer_add(&out, strings_join(arena, patterns_of(arena, patterns->files), ", "));
        buffer_add(&out, patterns->excluded.count ? " except " : "");
        buffer_add(&out, strings_join(arena, patterns_of(arena, patterns->excluded), ", "));
    }
    return buffer_text(&out);
}

const char *layer_label(Session *s, const Layer *layer) {
    const Visit *visit = layer->visit;
    if (visit->file->path[0] != '/')
        return visit->label;
    return visit->node->name ? visit->node->name : host_show_source(s->host, visit->file->source);
}

Value *describe_plugins(Session *s, const Tree *tree) {
    Value *plugins = value_new(s->arena, VALUE_OBJECT);
    for (size_t i = 0; i < tree->plugins.count; i++) {
        const Plugin *plugin = tree->plugins.items[i];
        if (plugin->install && tree_plugin_in_use(tree, plugin) == plugin)
            describe_package(s, value_add(s->arena, plugins, plugin->id, VALUE_OBJECT),
                             plugin->install->package, plugin->entry);
    }
    return plugins;
}

Value *describe_ignores(Arena *arena, const Tree *tree, const bool *matched) {
    Strings patterns = ignores_combine(arena, merge_ignores(arena, tree, matched)).patterns;
    if (str_eq(patterns.items[0], IGNORE_DEFAULT))
        patterns.items++, patterns.count--;
    return value_strings(arena, patterns);
}

static void describe_diagnostic(Arena *arena, const char *cwd, const Diagnostic *diagnostic,
                                Value *out) {
    Place place = site_place(diagnostic->site);
    value_set_text(arena, out, "level", level_name(diagnostic->level));
    value_set_text(arena, out, "code", code_name(diagnostic->code));
    value_set_text(arena, out, "message", diagnostic->message);
    value_set_text(arena, out, "file",
                   place.path ? path_display(arena, cwd, place.path) : place.label);
    const char *keys[] = {"line", "column", "endLine", "endColumn"};
    unsigned numbers[] = {place.line, place.column, place.end_line, place.end_column};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        value_set(arena, out, keys[i],
                  place.line ? value_number(arena, numbers[i]) : value_new(arena, VALUE_NULL));
    Value *suggestions = value_add(arena, out, "suggestions", VALUE_ARRAY);
    for (size_t i = 0; i < diagnostic->suggestions.count; i++)
        value_push(arena, suggestions, value_string(arena, diagnostic->suggestions.items[i].text));
    value_set(arena, out, "notes", value_strings(arena, diagnostic->notes));
    value_set_text(arena, out, "help", diagnostic->help);
}

Value *describe_diagnostics(Arena *arena, const char *cwd, const Diagnostics *diagnostics) {
    Value *list = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < diagnostics->list.count; i++)
        describe_diagnostic(arena, cwd, diagnostics->list.items[i],
                            value_add(arena, list, NULL, VALUE_OBJECT));
    return list;
}
