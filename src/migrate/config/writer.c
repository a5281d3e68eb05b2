#include "migrate/config/writer.h"

#include "base/path.h"
#include "generate/js.h"
#include "generate/routes.h"
#include "migrate/installed.h"
#include "packages/known.h"
#include "packages/naming.h"
#include "syntax/json_write.h"

#include <assert.h>

typedef struct {
    const char *name, *module;
    bool is_default;
} FixedImport;

static const FixedImport fixed_imports[] = {{"fixupConfigRules", "@eslint/compat"},
                                            {"FlatCompat", "@eslint/eslintrc"},
                                            {"Legacy", "@eslint/eslintrc"},
                                            {"ESLint", "eslint"},
                                            {"fileURLToPath", "node:url"},
                                            {"createRequire", "node:module"},
                                            {"js", "@eslint/js", true},
                                            {"globals", "globals", true},
                                            {"snapshot", "./" SNAPSHOT_NAME, true}};

Writer *writer_new(Migration *m, Diagnostics *diagnostics, bool is_snapshot) {
    Writer *w = NEW(m->arena, Writer);
    *w = (Writer){.m = m,
                  .arena = m->arena,
                  .e = generator_new(m->session, m->home, STYLE_BRIEF, diagnostics),
                  .is_snapshot = is_snapshot};
    generator_reserve_helper_names(w->e);
    for (size_t i = 0; i < COUNT_OF(fixed_imports); i++)
        generator_reserve_name(w->e, fixed_imports[i].name);
    for (const KnownPackage *known = known_packages; known->name; known++)
        if (known->import_name)
            generator_reserve_name(w->e, known->import_name);
    for (const char *const *name = WORDS("compat", "env", "path", "require"); *name; name++)
        generator_reserve_name(w->e, *name);
    return w;
}

const char *writer_use(Writer *w, const char *name) {
    const FixedImport *import = fixed_imports;
    while (!str_eq(import->name, name))
        import++;
    if (import->is_default)
        return generator_import_default(w->e, name, import->module);
    return generator_import_named(w->e, name, import->module);
}

const char *writer_new_variable(Writer *w, const char *name, const char *kind) {
    return generator_new_variable(w->e, name, kind, NULL);
}

// What `import` can name from the project's directory to get this file, or NULL.
static const char *importable(Writer *w, const char *request, const char *file) {
    const Package *package = host_package(w->m->host, file);
    if (w->is_snapshot || w->m->drafting->needs_require)
        return NULL;
    if (!naming_is_path(request) && str_eq(request, naming_package(w->arena, request)) &&
        str_eq(host_find(w->m->host, w->m->home, request, false)->path, file))
        return request;
    const char *relative = path_below(w->m->home, file);
    bool is_plain = relative && !strpbrk(relative, "#?%") &&
                    str_among(path_extension(file), WORDS(".js", ".cjs"));
    if (is_plain && !package->installed)
        return str_concat(w->arena, "./", relative, "");
    return NULL;
}

const char *writer_require(Writer *w) {
    strings_add_once(w->arena, &w->statements,
                     str_format(w->arena, "const require = %s(import.meta.url);",
                                writer_use(w, "createRequire")));
    return "require";
}

// Two steps from package to package need no helper.
const char *writer_follow(Writer *w, const char *route, bool loads) {
    const char *comma = strstr(route, "\", \"");
    const char *from = NULL, *last = route;
    if (comma) {
        last = comma + strlen("\", ");
        if (comma[-1] == '/' || strstr(last, "\", \""))
            return generator_call(w->e, loads ? "load" : "locate", route);
    }
    from = writer_require(w);
    if (comma)
        from = str_format(w->arena, "createRequire(require.resolve(%.*s))",
                          (int)(comma + 1 - route), route);
    if (loads)
        return str_format(w->arena, "%s(%s)", from, last);
    return str_format(w->arena, "%s.resolve(%s)", from, last);
}

typedef struct {
    const char *name, *kind; // of its variable
    const Origin *origin;    // that asked for it
    const char *request, *file;
} Wanted;

static const char *declare(Writer *w, const Section *section, Wanted wanted) {
    const char *variable = map_get(&w->variables, wanted.file);
    if (variable)
        return variable;
    variable = writer_new_variable(w, wanted.name, wanted.kind);
    map_put(w->arena, &w->variables, wanted.file, variable);
    const char *module = importable(w, wanted.request, wanted.file);
    if (module)
        return generator_import_default(w->e, variable, module);
    const char *route = routes_arguments(w->e, section, wanted.origin, wanted.request, wanted.file);
    const char *statement =
        str_format(w->arena, "const %s = %s;", variable, writer_follow(w, route, true));
    PUSH(w->arena, w->statements, statement);
    return variable;
}

const char *writer_plugin(Writer *w, const Section *section, const Plugin *plugin) {
    if (plugin->in_use)
        plugin = plugin->in_use;
    const char *request = naming_long(w->arena, plugin->name, PLUGIN_PREFIX);
    const char *short_name = known_package(request)->short_name;
    return declare(w, section,
                   (Wanted){.name = short_name ? short_name : plugin->name,
                            .kind = "Plugin",
                            .origin = routes_plugin_origin(w->e, plugin),
                            .request = request,
                            .file = plugin->entry});
}

// What the name of a parser's variable starts with: "vue" for vue-eslint-parser.
static const char *parser_name(Arena *arena, const Package *package) {
    if (!package->installed)
        return "own";
    if (known_package(package->name)->short_name)
        return known_package(package->name)->short_name;
    const char *name = naming_short(arena, package->name, CONFIG_PREFIX);
    const char *eslint = strstr(name, "eslint");
    if (eslint && eslint > name)
        return str_slice(arena, name, (size_t)(eslint - name));
    return name;
}

const char *writer_parser(Writer *w, const Section *section, const Entry *entry) {
    const Parser *parser = &entry->parser;
    if (str_eq(parser->name, "espree")) // that of whichever ESLint runs the file
        return generator_call(w->e, "load", "\"eslint\", \"espree\"");
    return declare(w, section,
                   (Wanted){.name = parser_name(w->arena, host_package(w->m->host, parser->file)),
                            .kind = "Parser",
                            .origin = entry->origin,
                            .request = parser->name,
                            .file = parser->file});
}

static const char *preset_module(Writer *w, const Extended *extended) {
    const char *module = extended->preset.module;
    for (size_t i = 0; i < COUNT_OF(fixed_imports); i++)
        if (str_eq(fixed_imports[i].module, module))
            return writer_use(w, fixed_imports[i].name);
    if (known_package(module)->import_name)
        return generator_import_default(w->e, known_package(module)->import_name, module);
    const Plugin *providing_plugin = extended->origin->node->providing_plugin;
    if (providing_plugin &&
        str_eq(module, naming_long(w->arena, providing_plugin->name, PLUGIN_PREFIX)))
        return writer_plugin(w, extended->section, providing_plugin);
    const char *variable = map_get(&w->variables, module);
    if (!variable) {
        variable =
            writer_new_variable(w, extended_bare_name(extended), providing_plugin ? "" : "Config");
        map_put(w->arena, &w->variables, module, variable);
    }
    return generator_import_default(w->e, variable, module);
}

const char *writer_preset(Writer *w, const Extended *extended) {
    assert(extended->preset.module);
    const char *code = preset_module(w, extended);
    for (size_t i = 0; i < extended->preset.keys.count; i++)
        code = js_member(w->arena, code, extended->preset.keys.items[i]);
    return code;
}

// Another version of `globals` has other lists than the ones that the project was linted with.
static bool has_other_globals(const Migration *m) {
    const char *file = host_find(m->host, m->home, "globals", false)->path;
    const Package *own = installed_lender(m, "globals").package;
    return file && own && !str_eq(host_package(m->host, file)->version, own->version);
}

const char *writer_environment(Writer *w, const Section *section, const char *id) {
    const Environment *environment = map_get(&section->array->environments, id);
    if (environment) {
        const char *all =
            js_member(w->arena, writer_plugin(w, section, environment->plugin), "environments");
        return js_member(w->arena, js_member(w->arena, all, environment->name), "globals");
    }
    if (!has_other_globals(w->m)) {
        // The package has other names for two of ESLint's environments.
        if (str_eq(id, "builtin"))
            id = "es5";
        else if (str_eq(id, "es6"))
            id = "es2015";
        return js_member(w->arena, writer_use(w, "globals"), id);
    }
    strings_add_once(w->arena, &w->statements,
                     str_format(w->arena,
                                "const env = (name) => %s.environments.get(name).globals;",
                                writer_use(w, "Legacy")));
    return str_concat(w->arena, "env(", json_quote(w->arena, id), ")");
}

static void add_paragraph(Buffer *out, Strings lines) {
    if (lines.count)
        buffer_format(out, "%s\n\n", strings_join(out->arena, lines, "\n"));
}

const char *writer_finish(Writer *w, const char *body) {
    ModuleText text = generator_finish(w->e);
    Buffer out = {.arena = w->arena};
    add_paragraph(&out, text.imports);
    for (size_t i = 0; i < w->statements.count; i++)
        PUSH(w->arena, text.constants, w->statements.items[i]);
    add_paragraph(&out, text.constants);
    buffer_format(&out, "%s%s", body, text.functions);
    return out.data;
}
