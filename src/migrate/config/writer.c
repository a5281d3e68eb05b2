#include "migrate/config/writer.h"

#include "base/path.h"
#include "export/modules.h"
#include "generate/ascii.h"
#include "generate/routes.h"
#include "migrate/helpers.h"
#include "migrate/installed.h"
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
                                            {"tseslint", "typescript-eslint", true},
                                            {"angular", "angular-eslint", true},
                                            {"snapshot", "./" SNAPSHOT_NAME, true}};

Writer *writer_new(Migration *m, Diagnostics *diagnostics, bool is_snapshot) {
    Writer *w = NEW(m->arena, Writer);
    *w = (Writer){.m = m,
                  .arena = m->arena,
                  .e = exporter_new(m->session, m->home),
                  .is_snapshot = is_snapshot};
    w->e->diagnostics = diagnostics;
    Strings reserved = helpers_names(m->arena);
    for (size_t i = 0; i < COUNT_OF(fixed_imports); i++)
        PUSH(m->arena, reserved, fixed_imports[i].name);
    for (const char *const *name = WORDS("compat", "env", "path", "require"); *name; name++)
        PUSH(m->arena, reserved, *name);
    for (size_t i = 0; i < reserved.count; i++)
        map_put(m->arena, &w->e->taken, reserved.items[i], "");
    return w;
}

static const char *add_import(Writer *w, const char *name, const char *module, bool is_default) {
    const char *statement = str_format(w->arena, "import %s%s%s from %s;", is_default ? "" : "{ ",
                                       name, is_default ? "" : " }", json_quote(w->arena, module));
    map_put(w->arena, &w->imports, statement, module);
    if (!naming_is_path(module) && !str_starts(module, "node:"))
        strings_add_once(w->arena, &w->packages, naming_package(w->arena, module));
    return name;
}

const char *writer_use(Writer *w, const char *name) {
    const FixedImport *import = fixed_imports;
    while (!str_eq(import->name, name))
        import++;
    return add_import(w, import->name, import->module, import->is_default);
}

const char *writer_new_variable(Writer *w, const char *name, const char *kind) {
    const char *variable = modules_new_variable(w->e, name, kind, NULL);
    map_put(w->arena, &w->e->taken, variable, "");
    return variable;
}

// What `import` can name from the project's directory to get this file, or NULL.
static const char *importable(Writer *w, const char *request, const char *file) {
    const Package *package = host_package(w->m->host, file);
    if (w->is_snapshot || w->m->needs_require)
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
            return exporter_call(w->e, loads ? "load" : "locate", route);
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
    const char *variable = map_get(&w->e->variables, wanted.file);
    if (variable)
        return variable;
    variable = writer_new_variable(w, wanted.name, wanted.kind);
    map_put(w->arena, &w->e->variables, wanted.file, variable);
    const char *module = importable(w, wanted.request, wanted.file);
    if (module)
        return add_import(w, variable, module, true);
    const char *route = routes_arguments(w->e, section, wanted.origin, wanted.request, wanted.file);
    const char *statement =
        str_format(w->arena, "const %s = %s;", variable, writer_follow(w, route, true));
    PUSH(w->arena, w->statements, statement);
    return variable;
}

// "@typescript-eslint/parser" makes for long lines, and everyone knows it as "ts".
static const char *short_name(const char *name) {
    if (str_starts(name, "@typescript-eslint"))
        return "ts";
    return name;
}

const char *writer_plugin(Writer *w, const Section *section, const Plugin *plugin) {
    if (plugin->in_use)
        plugin = plugin->in_use;
    const char *request = naming_long(w->arena, plugin->name, PLUGIN_PREFIX);
    bool is_found_above = routes_lead_from(w->e, plugin->found_from, request, plugin->entry);
    return declare(w, section,
                   (Wanted){.name = short_name(plugin->name),
                            .kind = "Plugin",
                            .origin = is_found_above ? plugin->found_from : plugin->origin,
                            .request = request,
                            .file = plugin->entry});
}

const char *writer_parser(Writer *w, const Section *section, const Entry *entry) {
    const Parser *parser = &entry->parser;
    if (str_eq(parser->name, "espree")) // that of whichever ESLint runs the file
        return exporter_call(w->e, "load", "\"eslint\", \"espree\"");
    const Package *package = host_package(w->m->host, parser->file);
    const char *name = "own";
    if (package->installed)
        name = naming_short(w->arena, package->name, CONFIG_PREFIX);
    const char *eslint = strstr(name, "eslint"); // as in "vue-eslint-parser"
    return declare(w, section,
                   (Wanted){.name = eslint && eslint > name && short_name(name) == name
                                        ? str_slice(w->arena, name, (size_t)(eslint - name))
                                        : short_name(name),
                            .kind = "Parser",
                            .origin = entry->origin,
                            .request = parser->name,
                            .file = parser->file});
}

static const char *member_of(Writer *w, const char *object, const char *key) {
    bool is_name = is_letter(*key);
    for (const char *at = key; *at; at++)
        is_name &= is_letter_or_digit(*at);
    if (is_name)
        return str_concat(w->arena, object, ".", key);
    return str_format(w->arena, "%s[%s]", object, json_quote(w->arena, key));
}

static const char *preset_module(Writer *w, const Extended *extended) {
    const char *module = extended->preset.module;
    for (size_t i = 0; i < COUNT_OF(fixed_imports); i++)
        if (str_eq(fixed_imports[i].module, module))
            return writer_use(w, fixed_imports[i].name);
    const Plugin *providing_plugin = extended->origin->node->providing_plugin;
    if (providing_plugin &&
        str_eq(module, naming_long(w->arena, providing_plugin->name, PLUGIN_PREFIX)))
        return writer_plugin(w, extended->section, providing_plugin);
    const char *variable = map_get(&w->e->variables, module);
    if (!variable) {
        variable =
            writer_new_variable(w, extended_bare_name(extended), providing_plugin ? "" : "Config");
        map_put(w->arena, &w->e->variables, module, variable);
    }
    return add_import(w, variable, module, true);
}

const char *writer_preset(Writer *w, const Extended *extended) {
    assert(extended->preset.module);
    const char *code = preset_module(w, extended);
    for (size_t i = 0; i < extended->preset.keys.count; i++)
        code = member_of(w, code, extended->preset.keys.items[i]);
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
            member_of(w, writer_plugin(w, section, environment->plugin), "environments");
        return member_of(w, member_of(w, all, environment->name), "globals");
    }
    if (!has_other_globals(w->m)) {
        // The package has other names for two of ESLint's environments.
        if (str_eq(id, "builtin"))
            id = "es5";
        else if (str_eq(id, "es6"))
            id = "es2015";
        return member_of(w, writer_use(w, "globals"), id);
    }
    strings_add_once(w->arena, &w->statements,
                     str_format(w->arena,
                                "const env = (name) => %s.environments.get(name).globals;",
                                writer_use(w, "Legacy")));
    return str_concat(w->arena, "env(", json_quote(w->arena, id), ")");
}

// Node's own modules come first, then packages, then files.
static Strings sorted_imports(Writer *w) {
    Strings lines = {0};
    for (size_t i = 0; i < w->imports.count; i++) {
        const char *module = w->imports.items[i].value;
        int rank = 0;
        if (!str_starts(module, "node:"))
            rank = naming_is_path(module) ? 2 : 1;
        PUSH(w->arena, lines,
             str_format(w->arena, "%d%s\n%s", rank, module, w->imports.items[i].key));
    }
    strings_sort(lines);
    for (size_t i = 0; i < lines.count; i++)
        lines.items[i] = strrchr(lines.items[i], '\n') + 1;
    return lines;
}

static void add_paragraph(Buffer *out, Strings lines) {
    if (lines.count)
        buffer_format(out, "%s\n\n", strings_join(out->arena, lines, "\n"));
}

const char *writer_finish(Writer *w, const char *body) {
    Helpers helpers = helpers_write(w->arena, w->e->helpers);
    for (size_t i = 0; i < helpers.imports.count; i++) {
        const char *statement = helpers.imports.items[i];
        const char *module = strchr(statement, '"') + 1;
        map_put(w->arena, &w->imports, statement,
                str_slice(w->arena, module, strcspn(module, "\"")));
    }
    Buffer out = {.arena = w->arena};
    add_paragraph(&out, sorted_imports(w));
    for (size_t i = 0; i < w->statements.count; i++)
        PUSH(w->arena, helpers.constants, w->statements.items[i]);
    add_paragraph(&out, helpers.constants);
    buffer_format(&out, "%s%s", body, helpers.functions);
    return out.data;
}
