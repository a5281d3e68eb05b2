#include "migrate/config/flat_compat.h"

#include "base/path.h"
#include "generate/routes.h"
#include "packages/known.h"
#include "packages/naming.h"
#include "syntax/json_write.h"

static const char *directory_code(ModuleWriter *writer, const char *directory) {
    const char *relative = path_relative(writer->arena, writer->migration->home, directory);
    if (path_is_absolute(relative)) // on another drive
        return json_quote(writer->arena, relative);
    if (*relative)
        return generator_call(writer->generator, "here", json_quote(writer->arena, relative));
    return str_concat(writer->arena, writer_use(writer, "fileURLToPath"),
                      "(new URL(\".\", import.meta.url))", "");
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

const char *flat_compat_variable(ModuleWriter *writer, const Extended *extended) {
    const CompatOptions *compat = &extended->compat;
    const char *options =
        str_concat(writer->arena, "baseDirectory: ", directory_code(writer, compat->base), "");
    if (compat->plugins_from) {
        bool is_package =
            host_package(writer->migration->host, extended->origin->file)->installed &&
            str_eq(compat->plugins_from, extended->origin->directory);
        const char *from;
        if (is_package)
            from = locate_config(writer, extended);
        else
            from = directory_code(writer, compat->plugins_from);
        options = str_concat(writer->arena, options, "\nresolvePluginsRelativeTo: ", from);
    }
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
    if (compat->plugins_from)
        name = writer_new_variable(writer, extended_bare_name(extended), "Compat");
    else if (!path_equal(compat->base, writer->migration->home))
        name = writer_new_variable(writer, path_name(compat->base), "Compat");
    *variable = (void *)name;
    return name;
}

static void declare_compat(ModuleWriter *writer, const MapEntry *compat) {
    Strings options = str_split(writer->arena, compat->key, '\n');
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
