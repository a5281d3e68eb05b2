#include "migrate/config/flat_compat.h"

#include "base/path.h"
#include "generate/routes.h"
#include "packages/known.h"
#include "packages/naming.h"
#include "syntax/json_write.h"

static const char *directory_code(Writer *w, const char *directory) {
    const char *relative = path_relative(w->arena, w->m->home, directory);
    if (path_is_absolute(relative)) // on another drive
        return json_quote(w->arena, relative);
    if (*relative)
        return generator_call(w->e, "here", json_quote(w->arena, relative));
    return str_concat(w->arena, writer_use(w, "fileURLToPath"), "(new URL(\".\", import.meta.url))",
                      "");
}

static const char *locate_config(Writer *w, const Extended *extended) {
    const Origin *origin = extended->origin;
    const Plugin *providing_plugin = origin->node->providing_plugin;
    const char *request = providing_plugin
                              ? naming_long(w->arena, providing_plugin->name, PLUGIN_PREFIX)
                              : origin->request;
    const char *file = host_real_path(w->m->host, origin->file);
    return writer_follow(
        w, routes_arguments(w->e, extended->section, origin->parent, request, file), false);
}

const char *flat_compat_request(Writer *w, const Extended *extended) {
    if (extended->compat.request)
        return json_quote(w->arena, extended->compat.request);
    return locate_config(w, extended);
}

// A config may load ESLINT_PATCH_PACKAGE, which looks for the ESLint that is loading an eslintrc
// and throws if it finds none. FlatCompat does not need it, so it is marked as loaded already.
static void disarm_patches(Writer *w, const Extended *extended, const Origin *origin) {
    const Evaluation *evaluation = origin->evaluation;
    Strings patches =
        value_texts(w->arena, evaluation ? value_get(evaluation->traits, "patches") : NULL);
    for (size_t i = 0; i < patches.count; i++) {
        const char *request = str_concat(w->arena, ESLINT_PATCH_PACKAGE "/", patches.items[i], "");
        const char *directory = path_parent(w->arena, host_real_path(w->m->host, origin->file));
        const char *file = host_find(w->m->host, directory, request, false)->path;
        if (!file || map_get(&w->variables, file))
            continue;
        const char *variable = writer_new_variable(w, "patch", "");
        map_put(w->arena, &w->variables, file, variable);
        const char *code = writer_follow(
            w, routes_arguments(w->e, extended->section, origin, request, file), false);
        const char *step = strstr(code, ")).resolve(");
        if (step) // it is too long for one line
            code = str_format(w->arena, "%.*s\n  %s", (int)(step + 2 - code), code, step + 2);
        const char *statement = str_format(
            w->arena,
            "// A config loads this patch for eslintrc, which can fail here. It is marked as "
            "loaded.\nconst %s = %s;\n%s.cache[%s] = { exports: {}, loaded: true };",
            variable, code, writer_require(w), variable);
        PUSH(w->arena, w->statements, statement);
    }
}

const char *flat_compat_variable(Writer *w, const Extended *extended) {
    const Compat *compat = &extended->compat;
    const char *options =
        str_concat(w->arena, "baseDirectory: ", directory_code(w, compat->base), "");
    if (compat->plugins_from) {
        bool is_package = host_package(w->m->host, extended->origin->file)->installed &&
                          str_eq(compat->plugins_from, extended->origin->directory);
        const char *from;
        if (is_package)
            from = locate_config(w, extended);
        else
            from = directory_code(w, compat->plugins_from);
        options = str_concat(w->arena, options, "\nresolvePluginsRelativeTo: ", from);
    }
    for (size_t i = 0; i < extended->layers.count; i++) {
        const Origin *origin = extended->layers.items[i]->entry.origin;
        const char *step = origin->step;
        disarm_patches(w, extended, origin);
        w->needs_recommended |= str_eq(step, "eslint:recommended");
        w->needs_all |= str_eq(step, "eslint:all");
    }
    void **variable = map_slot(w->arena, &w->compats, options);
    if (*variable)
        return *variable;
    const char *name = "compat";
    if (compat->plugins_from)
        name = writer_new_variable(w, extended_bare_name(extended), "Compat");
    else if (!path_equal(compat->base, w->m->home))
        name = writer_new_variable(w, path_name(compat->base), "Compat");
    *variable = (void *)name;
    return name;
}

static void declare_compat(Writer *w, const MapEntry *compat) {
    Strings options = str_split(w->arena, compat->key, '\n');
    if (w->needs_recommended)
        PUSH(w->arena, options,
             str_concat(w->arena, "recommendedConfig: ", writer_use(w, "js"),
                        ".configs.recommended"));
    if (w->needs_all)
        PUSH(w->arena, options,
             str_concat(w->arena, "allConfig: ", writer_use(w, "js"), ".configs.all"));
    Piece *object = piece_object(w->arena);
    for (size_t i = 0; i < options.count; i++)
        PUSH(w->arena, object->items, piece_word(w->arena, options.items[i]));
    Buffer out = {.arena = w->arena};
    buffer_format(&out, "const %s = new %s(", (const char *)compat->value,
                  writer_use(w, "FlatCompat"));
    layout_write(&out, object, 0);
    PUSH(w->arena, w->statements, str_concat(w->arena, out.data, ");", ""));
}

void flat_compat_declare(Writer *w) {
    for (size_t i = 0; i < w->compats.count; i++)
        declare_compat(w, &w->compats.items[i]);
}
