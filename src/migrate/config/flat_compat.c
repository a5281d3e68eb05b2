#include "migrate/config/flat_compat.h"

#include "base/path.h"
#include "generate/routes.h"
#include "packages/known.h"
#include "packages/naming.h"
#include "syntax/json_write.h"

#define OWN_DIRECTORY "(new URL(\".\", import.meta.url))"

static const char *directory_code(ModuleWriter *writer, const char *directory) {
    const char *relative = path_relative(writer->arena, writer->migration->home, directory);
    if (path_is_absolute(relative)) // on another drive
        return json_quote(writer->arena, relative);
    if (*relative)
        return generator_call(writer->generator, "here", json_quote(writer->arena, relative));
    return str_concat(writer->arena, writer_use(writer, "fileURLToPath"), OWN_DIRECTORY, "");
}

static const char *locate_config(ModuleWriter *writer, const Extended *extended) {
    const Origin *origin = extended->origin;
    const Plugin *providing_plugin = origin->node->providing_plugin;
    const char *request = origin->request;
    if (providing_plugin)
        request = naming_long(writer->arena, providing_plugin->name, PLUGIN_PREFIX);
    const char *file = host_real_path(writer->migration->host, origin->file);
    return writer_follow(
        writer,
        routes_arguments(writer->generator, extended->section, origin->parent, request, file),
        false);
}

const char *flat_compat_request(ModuleWriter *writer, const Extended *extended) {
    if (extended->compat.request)
        return json_quote(writer->arena, extended->compat.request);
    return locate_config(writer, extended);
}

// The package's main file will do, so that all of its configs can share one FlatCompat.
static const char *locate_package(ModuleWriter *writer, const Extended *extended) {
    Migration *migration = writer->migration;
    const Package *package = host_package(migration->host, extended->origin->file);
    const char *main = NULL;
    if (package->name)
        main = host_find(migration->host, migration->home, package->name, false)->path;
    if (!main || host_package(migration->host, main) != package)
        return locate_config(writer, extended);
    return writer_follow(writer,
                         routes_arguments(writer->generator, extended->section,
                                          extended->origin->parent, package->name, main),
                         false);
}

// A config may load ESLINT_PATCH_PACKAGE, which looks for the ESLint that is loading an eslintrc
// and throws if it finds none. FlatCompat does not need it, so it is marked as loaded already.
static void skip_patches(ModuleWriter *writer, const Extended *extended, const Origin *origin) {
    const Evaluation *evaluation = origin->evaluation;
    Strings patches =
        value_texts(writer->arena, evaluation ? value_get(evaluation->traits, "patches") : NULL);
    for (size_t i = 0; i < patches.count; i++) {
        const char *request =
            str_concat(writer->arena, ESLINT_PATCH_PACKAGE "/", patches.items[i], "");
        const char *directory =
            path_parent(writer->arena, host_real_path(writer->migration->host, origin->file));
        const char *file = host_find(writer->migration->host, directory, request, false)->path;
        if (!file || map_get(&writer->variables, file))
            continue;
        const char *variable = writer_new_variable(writer, "patch", "");
        map_put(writer->arena, &writer->variables, file, variable);
        const char *code = writer_follow(
            writer, routes_arguments(writer->generator, extended->section, origin, request, file),
            false);
        const char *step = strstr(code, ")).resolve(");
        if (step) // it is too long for one line
            code = str_format(writer->arena, "%.*s\n  %s", (int)(step + 2 - code), code, step + 2);
        const char *statement = str_format(
            writer->arena,
            "// A config loads this patch for eslintrc, which can fail here. It is marked as "
            "loaded.\nconst %s = %s;\n%s.cache[%s] = { exports: {}, loaded: true };",
            variable, code, writer_require(writer), variable);
        PUSH(writer->arena, writer->statements, statement);
    }
}

static bool loads_plugins(const Extended *extended) {
    for (size_t i = 0; i < extended->layers.count; i++) {
        const Entry *entry = &extended->layers.items[i]->entry;
        if (entry->plugins.count || entry->origin->node->providing_plugin)
            return true;
    }
    return false;
}

// The config whose options the FlatCompat gets. One without plugins can share that of any other.
static const Extended *owner_of(const Migration *migration, const Extended *extended) {
    for (size_t i = 0; i < migration->extended.count && !loads_plugins(extended); i++) {
        const Extended *other = migration->extended.items[i].value;
        if (other->form == FORM_COMPAT && loads_plugins(other) &&
            path_equal(other->compat.base, extended->compat.base))
            return other;
    }
    return extended;
}

static bool is_only_compat(const Migration *migration, const Extended *owner) {
    for (size_t i = 0; i < migration->extended.count; i++) {
        const Extended *other = migration->extended.items[i].value;
        const CompatOptions *compat = &owner_of(migration, other)->compat;
        if (other->form == FORM_COMPAT &&
            (!str_eq(compat->base, owner->compat.base) ||
             !str_eq(compat->plugins_from, owner->compat.plugins_from)))
            return false;
    }
    return true;
}

// The options of its constructor, one to a line.
static const char *options_of_compat(ModuleWriter *writer, const Extended *extended) {
    const CompatOptions *compat = &extended->compat;
    const char *options =
        str_concat(writer->arena, "baseDirectory: ", directory_code(writer, compat->base), "");
    if (compat->plugins_from) {
        bool is_package =
            host_package(writer->migration->host, extended->origin->file)->installed &&
            str_eq(compat->plugins_from, extended->origin->directory);
        const char *from;
        if (is_package)
            from = locate_package(writer, extended);
        else
            from = directory_code(writer, compat->plugins_from);
        options = str_concat(writer->arena, options, "\nresolvePluginsRelativeTo: ", from);
    }
    return options;
}

// NULL for the FlatCompat that is just called "compat".
static const char *distinction(const Migration *migration, const Extended *owner) {
    if (owner->compat.plugins_from)
        return extended_bare_name(owner);
    if (!path_equal(owner->compat.base, migration->home))
        return path_name(owner->compat.base);
    return NULL;
}

const char *flat_compat_variable(ModuleWriter *writer, const Extended *extended) {
    const Extended *owner = owner_of(writer->migration, extended);
    const char *options = options_of_compat(writer, owner);
    for (size_t i = 0; i < extended->layers.count; i++) {
        const Origin *origin = extended->layers.items[i]->entry.origin;
        const char *step = origin->step;
        skip_patches(writer, extended, origin);
        writer->needs_recommended |= str_eq(step, "eslint:recommended");
        writer->needs_all |= str_eq(step, "eslint:all");
    }
    void **variable = map_slot(writer->arena, &writer->compats, options);
    if (*variable)
        return *variable;
    const char *name = "compat";
    bool is_alone = writer->compats.count == 1 && is_only_compat(writer->migration, owner);
    if (!is_alone && distinction(writer->migration, owner))
        name = writer_new_variable(writer, distinction(writer->migration, owner), "Compat");
    *variable = (void *)name;
    return name;
}

static void declare_compat(ModuleWriter *writer, const MapEntry *compat) {
    Strings options = str_split(writer->arena, compat->key, '\n');
    if (strings_have(writer->generator->helpers, "here") &&
        str_ends(options.items[0], OWN_DIRECTORY))
        options.items[0] = "baseDirectory: here(\".\")";
    if (writer->needs_recommended)
        PUSH(writer->arena, options,
             str_concat(writer->arena, "recommendedConfig: ", writer_use(writer, "js"),
                        ".configs.recommended"));
    if (writer->needs_all)
        PUSH(writer->arena, options,
             str_concat(writer->arena, "allConfig: ", writer_use(writer, "js"), ".configs.all"));
    JsNode *object = js_node_object(writer->arena);
    for (size_t i = 0; i < options.count; i++)
        PUSH(writer->arena, object->items, js_node_word(writer->arena, options.items[i]));
    Buffer out = {.arena = writer->arena};
    buffer_format(&out, "const %s = new %s(", (const char *)compat->value,
                  writer_use(writer, "FlatCompat"));
    layout_write(&out, object, 0);
    PUSH(writer->arena, writer->statements, str_concat(writer->arena, out.data, ");", ""));
}

void flat_compat_declare(ModuleWriter *writer) {
    for (size_t i = 0; i < writer->compats.count; i++)
        declare_compat(writer, &writer->compats.items[i]);
}
