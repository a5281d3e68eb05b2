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
                                            {"includeIgnoreFile", "@eslint/compat"},
                                            {"FlatCompat", "@eslint/eslintrc"},
                                            {"Legacy", "@eslint/eslintrc"},
                                            {"ESLint", "eslint"},
                                            {"fileURLToPath", "node:url"},
                                            {"createRequire", "node:module"},
                                            {"js", "@eslint/js", true},
                                            {"globals", "globals", true},
                                            {"snapshot", "./" SNAPSHOT_NAME, true}};

ModuleWriter *writer_new(Migration *migration, Diagnostics *diagnostics, bool is_snapshot) {
    ModuleWriter *writer = NEW(migration->arena, ModuleWriter);
    *writer = (ModuleWriter){
        .migration = migration,
        .arena = migration->arena,
        .generator = generator_new(migration->session, migration->home, STYLE_BRIEF, diagnostics),
        .is_snapshot = is_snapshot};
    generator_reserve_helper_names(writer->generator);
    for (size_t i = 0; i < COUNT_OF(fixed_imports); i++)
        generator_reserve_name(writer->generator, fixed_imports[i].name);
    for (const KnownPackage *known = known_packages; known->name; known++)
        if (known->import_name)
            generator_reserve_name(writer->generator, known->import_name);
    for (const char *const *name = WORDS("compat", "env", "path", "require"); *name; name++)
        generator_reserve_name(writer->generator, *name);
    return writer;
}

const char *writer_use(ModuleWriter *writer, const char *name) {
    const FixedImport *import = fixed_imports;
    while (!str_eq(import->name, name))
        import++;
    if (import->is_default)
        return generator_import_default(writer->generator, name, import->module);
    return generator_import_named(writer->generator, name, import->module);
}

const char *writer_new_variable(ModuleWriter *writer, const char *name, const char *kind) {
    return generator_new_variable(writer->generator, name, kind, NULL);
}

// What `import` can name from the project's directory to get this file, or NULL.
static const char *importable(ModuleWriter *writer, const char *request, const char *file) {
    const Package *package = host_package(writer->migration->host, file);
    if (writer->is_snapshot || writer->migration->drafting->needs_require)
        return NULL;
    if (!naming_is_path(request) && str_eq(request, naming_package(writer->arena, request)) &&
        str_eq(host_find(writer->migration->host, writer->migration->home, request, false)->path,
               file))
        return request;
    const char *relative = path_below(writer->migration->home, file);
    bool is_plain = relative && !strpbrk(relative, "#?%") &&
                    str_among(path_extension(file), WORDS(".js", ".cjs"));
    if (is_plain && !package->installed)
        return str_concat(writer->arena, "./", relative, "");
    return NULL;
}

const char *writer_require(ModuleWriter *writer) {
    strings_add_once(writer->arena, &writer->statements,
                     str_format(writer->arena, "const require = %s(import.meta.url);",
                                writer_use(writer, "createRequire")));
    return "require";
}

// Two steps from package to package need no helper.
const char *writer_follow(ModuleWriter *writer, const char *route, bool loads) {
    const char *comma = strstr(route, "\", \"");
    const char *from = NULL, *last = route;
    if (comma) {
        last = comma + strlen("\", ");
        if (comma[-1] == '/' || strstr(last, "\", \""))
            return generator_call(writer->generator, loads ? "load" : "locate", route);
    }
    from = writer_require(writer);
    if (comma)
        from = str_format(writer->arena, "createRequire(require.resolve(%.*s))",
                          (int)(comma + 1 - route), route);
    if (loads)
        return str_format(writer->arena, "%s(%s)", from, last);
    return str_format(writer->arena, "%s.resolve(%s)", from, last);
}

typedef struct {
    const char *name, *kind; // of its variable
    const Origin *origin;    // that asked for it
    const char *request, *file;
} ModuleRequest;

static const char *declare(ModuleWriter *writer, const ConfigSection *section,
                           ModuleRequest wanted) {
    const char *variable = map_get(&writer->variables, wanted.file);
    if (variable)
        return variable;
    variable = writer_new_variable(writer, wanted.name, wanted.kind);
    map_put(writer->arena, &writer->variables, wanted.file, variable);
    const char *module = importable(writer, wanted.request, wanted.file);
    if (module)
        return generator_import_default(writer->generator, variable, module);
    const char *route =
        routes_arguments(writer->generator, section, wanted.origin, wanted.request, wanted.file);
    const char *statement =
        str_format(writer->arena, "const %s = %s;", variable, writer_follow(writer, route, true));
    PUSH(writer->arena, writer->statements, statement);
    return variable;
}

const char *writer_plugin(ModuleWriter *writer, const ConfigSection *section,
                          const Plugin *plugin) {
    if (plugin->in_use)
        plugin = plugin->in_use;
    const char *request = naming_long(writer->arena, plugin->name, PLUGIN_PREFIX);
    const char *short_name = known_package(request)->short_name;
    return declare(writer, section,
                   (ModuleRequest){.name = short_name ? short_name : plugin->name,
                                   .kind = "Plugin",
                                   .origin = routes_plugin_origin(writer->generator, plugin),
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

const char *writer_parser(ModuleWriter *writer, const ConfigSection *section, const Entry *entry) {
    const Parser *parser = &entry->parser;
    if (str_eq(parser->name, "espree")) // that of whichever ESLint runs the file
        return generator_call(writer->generator, "load", "\"eslint\", \"espree\"");
    return declare(
        writer, section,
        (ModuleRequest){
            .name = parser_name(writer->arena, host_package(writer->migration->host, parser->file)),
            .kind = "Parser",
            .origin = entry->origin,
            .request = parser->name,
            .file = parser->file});
}

static const char *preset_module(ModuleWriter *writer, const Extended *extended) {
    const char *module = extended->preset.module;
    for (size_t i = 0; i < COUNT_OF(fixed_imports); i++)
        if (str_eq(fixed_imports[i].module, module))
            return writer_use(writer, fixed_imports[i].name);
    if (known_package(module)->import_name)
        return generator_import_default(writer->generator, known_package(module)->import_name,
                                        module);
    const Plugin *providing_plugin = extended->origin->node->providing_plugin;
    if (providing_plugin &&
        str_eq(module, naming_long(writer->arena, providing_plugin->name, PLUGIN_PREFIX)))
        return writer_plugin(writer, extended->section, providing_plugin);
    const char *variable = map_get(&writer->variables, module);
    if (!variable) {
        variable = writer_new_variable(writer, extended_bare_name(extended),
                                       providing_plugin ? "" : "Config");
        map_put(writer->arena, &writer->variables, module, variable);
    }
    return generator_import_default(writer->generator, variable, module);
}

const char *writer_preset(ModuleWriter *writer, const Extended *extended) {
    assert(extended->preset.module);
    const char *code = preset_module(writer, extended);
    for (size_t i = 0; i < extended->preset.keys.count; i++)
        code = js_member(writer->arena, code, extended->preset.keys.items[i]);
    return code;
}

// Another version of `globals` has other lists than the ones that the project was linted with.
static bool has_other_globals(const Migration *migration) {
    const char *file = host_find(migration->host, migration->home, "globals", false)->path;
    const Package *own = installed_with_eslint(migration, "globals").package;
    return file && own && !str_eq(host_package(migration->host, file)->version, own->version);
}

const char *writer_environment(ModuleWriter *writer, const ConfigSection *section, const char *id) {
    const Environment *environment = map_get(&section->array->environments, id);
    if (environment) {
        const char *all = js_member(
            writer->arena, writer_plugin(writer, section, environment->plugin), "environments");
        return js_member(writer->arena, js_member(writer->arena, all, environment->name),
                         "globals");
    }
    if (!has_other_globals(writer->migration)) {
        // The package has other names for two of ESLint's environments.
        if (str_eq(id, "builtin"))
            id = "es5";
        else if (str_eq(id, "es6"))
            id = "es2015";
        return js_member(writer->arena, writer_use(writer, "globals"), id);
    }
    strings_add_once(writer->arena, &writer->statements,
                     str_format(writer->arena,
                                "const env = (name) => %s.environments.get(name).globals;",
                                writer_use(writer, "Legacy")));
    return str_concat(writer->arena, "env(", json_quote(writer->arena, id), ")");
}

static void add_paragraph(Buffer *out, Strings lines) {
    if (lines.count)
        buffer_format(out, "%s\n\n", strings_join(out->arena, lines, "\n"));
}

const char *writer_finish(ModuleWriter *writer, const char *body) {
    ModuleText text = generator_finish(writer->generator);
    Buffer out = {.arena = writer->arena};
    add_paragraph(&out, text.imports);
    for (size_t i = 0; i < writer->statements.count; i++)
        PUSH(writer->arena, text.constants, writer->statements.items[i]);
    add_paragraph(&out, text.constants);
    buffer_format(&out, "%s%s", body, text.functions);
    return out.data;
}
