#include "migrate/config/forms.h"

#include "base/path.h"
#include "migrate/installed.h"
#include "packages/known.h"
#include "packages/naming.h"

static void add_plugin(Arena *arena, Plugins *plugins, const Plugin *plugin) {
    if (!plugin || !plugin->in_use || !plugin->in_use->entry)
        return;
    for (size_t i = 0; i < plugins->count; i++)
        if (plugins->items[i] == plugin->in_use)
            return;
    PUSH(arena, *plugins, plugin->in_use);
}

static Plugins plugins_of(Arena *arena, const Extended *extended) {
    Plugins plugins = {0};
    for (size_t i = 0; i < extended->layers.count; i++) {
        const Entry *entry = &extended->layers.items[i]->entry;
        add_plugin(arena, &plugins, entry->origin->node->providing_plugin);
        for (size_t j = 0; j < entry->plugins.count; j++)
            add_plugin(arena, &plugins, entry->plugins.items[j].plugin);
    }
    return plugins;
}

static bool finds_all(const Migration *migration, const char *directory, Plugins plugins) {
    for (size_t i = 0; i < plugins.count; i++) {
        const char *request = naming_long(migration->arena, plugins.items[i]->name, PLUGIN_PREFIX);
        if (!str_eq(host_find(migration->host, directory, request, false)->path,
                    plugins.items[i]->entry))
            return false;
    }
    return true;
}

static const char *compat_request(const Migration *migration, const Extended *extended) {
    const Origin *origin = extended->origin;
    if (!origin->file || origin->node->providing_plugin)
        return extended->name;
    const char *base = extended->compat.base, *file = host_real_path(migration->host, origin->file);
    const char *request = naming_long(migration->arena, origin->step, CONFIG_PREFIX);
    if (str_eq(host_find(migration->host, base, request, false)->path, file))
        return origin->step;
    if (host_package(migration->host, file)->installed)
        return NULL;
    return path_request(migration->arena, base, file);
}

// eslintrc takes "ERROR" too, and FlatCompat passes that on as it is.
static bool has_upper_case_severity(const Extended *extended) {
    for (size_t i = 0; i < extended->layers.count; i++) {
        Settings settings = extended->layers.items[i]->entry.rules;
        for (size_t j = 0; j < settings.count; j++) {
            const Value *value = settings.items[j]->member->value;
            const char *word = value_text(value_count(value) ? value->items[0].value : value);
            if (word && !str_eq(word, severity_name(settings.items[j]->severity)))
                return true;
        }
    }
    return false;
}

static bool lists(const Package *package, const char *name) {
    return value_get(value_get(package->manifest, "dependencies"), name) ||
           (!package->installed &&
            value_get(value_get(package->manifest, "devDependencies"), name));
}

static const Package *package_in(const Migration *migration, const char *directory) {
    return host_package(migration->host, path_join(migration->arena, directory, "package.json"));
}

// Whether the config's own packages bring a plugin that the project does not list. The project's
// directory then leads to that plugin only for as long as the package manager hoists it.
static bool brings_plugins(const Migration *migration, const Extended *extended, Plugins plugins) {
    for (size_t i = 0; i < plugins.count; i++) {
        const char *name = naming_long(migration->arena, plugins.items[i]->name, PLUGIN_PREFIX);
        if (lists(package_in(migration, extended->compat.base), name) ||
            lists(package_in(migration, migration->home), name))
            continue;
        for (size_t j = 0; j < extended->layers.count; j++) {
            const char *file = extended->layers.items[j]->entry.origin->file;
            if (file && lists(host_package(migration->host, file), name))
                return true;
        }
    }
    return false;
}

// FlatCompat looks for every plugin in one place, and knows each by its plain name.
static const char *plan_compat(const Migration *migration, Extended *extended) {
    CompatOptions *compat = &extended->compat;
    Plugins plugins = plugins_of(migration->arena, extended);
    for (size_t i = 0; i < plugins.count; i++) {
        const char *id = plugins.items[i]->id;
        if (str_eq(id, plugins.items[i]->name))
            continue;
        if (*id != '@' && strchr(id, '/'))
            return str_format(migration->arena, "its plugin \"%s\" needs a name that has a slash",
                              id);
        PUSH(migration->arena, compat->renamed, plugins.items[i]);
    }
    if (strstr(extended->name, SCOPE_SEPARATOR))
        return "FlatCompat does not know scoped names";
    if (has_upper_case_severity(extended))
        return "it writes a severity in upper case, which flat config refuses";
    compat->request = compat_request(migration, extended);
    const char *own = extended->origin->directory;
    if (own && brings_plugins(migration, extended, plugins) && finds_all(migration, own, plugins)) {
        compat->plugins_from = own;
        return NULL;
    }
    const char *places[] = {compat->base, migration->home, extended->origin->parent->directory,
                            extended->section->directory, own};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        if (places[i] && finds_all(migration, places[i], plugins)) {
            if (i > 0) // the first place is where FlatCompat looks anyway
                compat->plugins_from = places[i];
            return NULL;
        }
    }
    return "its plugins are installed in several places, and FlatCompat looks in only one";
}

static Strings rules_turned_on(Arena *arena, const Extended *extended) {
    Map on = {0};
    for (size_t i = 0; i < extended->layers.count; i++) {
        Settings settings = extended->layers.items[i]->entry.rules;
        for (size_t j = 0; j < settings.count; j++)
            if (settings.items[j]->severity != SEVERITY_OFF)
                map_add(arena, &on, settings.items[j]->rule->id);
    }
    return map_keys(arena, &on);
}

// The package that has the flat presets of a plugin which has none itself, or NULL.
static const char *flat_package_of(const Migration *migration, const Plugin *plugin) {
    return known_package(naming_long(migration->arena, plugin->name, PLUGIN_PREFIX))->flat_package;
}

// A module counts only if the flat config would get it from the install that the eslintrc uses.
static void add_module(const Migration *migration, const char *module, const Package *package,
                       Value *list) {
    const char *file = installed_import(migration, module);
    if (file && (!package || host_package(migration->host, file) == package))
        value_push(migration->arena, list, value_string(migration->arena, module));
}

// As worker/lint/presets.js takes it.
static Value *describe_wanted(const Migration *migration, const Extended *extended) {
    Arena *arena = migration->arena;
    const Origin *origin = extended->origin;
    const Plugin *providing_plugin = origin->node->providing_plugin;
    const Package *package = host_package(migration->host, origin->file);
    Value *wanted = value_new(arena, VALUE_OBJECT);
    Value *whole = value_add(arena, wanted, "whole", VALUE_ARRAY),
          *holders = value_add(arena, wanted, "holders", VALUE_ARRAY);
    value_set(arena, wanted, "on", value_strings(arena, rules_turned_on(arena, extended)));
    const char *name = providing_plugin ? strrchr(extended->name, '/') + 1 : "";
    value_set_text(arena, wanted, "name", name);
    if (!providing_plugin) {
        const char *request = naming_long(arena, origin->step, CONFIG_PREFIX);
        add_module(migration, str_concat(arena, request, "/flat", ""), package, whole);
        add_module(migration, request, package, whole);
        return wanted;
    }
    const char *request = naming_long(arena, providing_plugin->name, PLUGIN_PREFIX);
    const char *flat_package = flat_package_of(migration, providing_plugin);
    if (flat_package)
        add_module(migration, flat_package, NULL, holders);
    add_module(migration, request, package, holders);
    add_module(migration, str_concat(arena, request, "/", name), package, whole);
    return wanted;
}

static const char *why_no_preset(const Migration *migration, const Extended *extended) {
    const Plugin *providing_plugin = extended->origin->node->providing_plugin;
    const char *flat_package =
        providing_plugin ? flat_package_of(migration, providing_plugin) : NULL;
    if (flat_package && !installed_import(migration, flat_package))
        return str_format(migration->arena, "its flat presets are in %s, which is not installed",
                          flat_package);
    const Package *package = host_package(migration->host, extended->origin->file);
    const char *file = NULL;
    if (package->name)
        file = installed_import(migration, package->name);
    if (providing_plugin && (!file || host_package(migration->host, file) != package))
        return "its package cannot be imported from the project's directory";
    return "it has no flat preset";
}

static Preset built_in_preset(Arena *arena, const Extended *extended) {
    Preset preset = {.module = "@eslint/js"};
    PUSH(arena, preset.keys, "configs");
    PUSH(arena, preset.keys, extended->name + strlen("eslint:"));
    return preset;
}

void forms_find(Migration *migration) {
    Value *request = value_new(migration->arena, VALUE_OBJECT);
    Value *wanted = value_add(migration->arena, request, "presets", VALUE_ARRAY);
    LIST(Extended *) asking = {0};
    for (size_t i = 0; i < migration->extended.count; i++) {
        Extended *extended = migration->extended.items[i].value;
        if (!extended->origin->file) {
            extended->preset = built_in_preset(migration->arena, extended);
            continue;
        }
        extended->refusals[FORM_COMPAT] = plan_compat(migration, extended);
        extended->refusals[FORM_PRESET] = why_no_preset(migration, extended);
        if (extended->compat.renamed.count)
            continue;
        value_push(migration->arena, wanted, describe_wanted(migration, extended));
        PUSH(migration->arena, asking, extended);
    }
    const Value *answers = NULL;
    if (asking.count)
        answers = migration_ask_node(migration, request)->value;
    for (size_t i = 0; i < value_count(answers) && i < asking.count; i++) {
        const Value *found = answers->items[i].value;
        Extended *extended = asking.items[i];
        extended->preset = (Preset){.module = value_get_text(found, "module"),
                                    .keys = value_texts(migration->arena, value_get(found, "keys")),
                                    .is_array = value_truthy(value_get(found, "isArray")),
                                    .selects = value_truthy(value_get(found, "selects"))};
        if (extended->preset.module)
            extended->refusals[FORM_PRESET] = NULL;
    }
}
