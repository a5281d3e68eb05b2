#include "export/exporter.h"

#include "base/path.h"
#include "packages/naming.h"
#include "syntax/json_write.h"

#include <ctype.h>

// A place that the exported file can reach, and the names that `locate` follows to get there.
typedef struct {
    Strings names;
    const char *directory;
} Station;

static Station go_on(Exporter *e, Station from, const char *name, const char *file) {
    Station next = {from.names, path_parent(e->arena, file)};
    next.names.capacity = next.names.count; // so that the two do not share what is added
    PUSH(e->arena, next.names, name);
    return next;
}

static const char *dotted(Exporter *e, const char *from, const char *to) {
    const char *relative = path_relative(e->arena, from, to);
    return str_starts(relative, "../") || str_eq(relative, "..")
               ? relative
               : str_concat(e->arena, "./", relative, "");
}

static bool leads_to(Exporter *e, Station from, const char *name, const char *target,
                     Station *out) {
    if (!str_eq(host_find(e->host, from.directory, name, false)->path, target))
        return false;
    *out = go_on(e, from, name, target);
    return true;
}

// Every way of naming the target from one station, the plainest first.
static bool try_from(Exporter *e, Station from, const char *request, const char *target,
                     Station *out) {
    if (request && !naming_is_path(request) && leads_to(e, from, request, target, out))
        return true;
    const Package *package = host_package(e->host, target);
    if (!package->name)
        return false;
    if (package == host_package(e->host, path_join(e->arena, from.directory, "index.js")))
        return package->installed &&
               leads_to(e, from, dotted(e, from.directory, target), target, out);
    const char *inside =
        path_join(e->arena, package->name, path_relative(e->arena, package->directory, target));
    if (leads_to(e, from, package->name, target, out) || leads_to(e, from, inside, target, out))
        return true;
    const char *main = host_find(e->host, from.directory, package->name, false)->path;
    if (!main || host_package(e->host, main) != package)
        return false;
    from = go_on(e, from, package->name, main);
    return leads_to(e, from, dotted(e, from.directory, target), target, out);
}

static Station station_of(Exporter *e, const Origin *origin);

static bool try_up_from(Exporter *e, const Origin *origin, const char *request, const char *target,
                        Station *out) {
    for (; origin; origin = origin->parent)
        if (origin->directory && try_from(e, station_of(e, origin), request, target, out))
            return true;
    return false;
}

static Station at_directory(Exporter *e, const char *directory) {
    Station station = {.directory = directory};
    if (!str_eq(directory, e->home))
        PUSH(e->arena, station.names, str_concat(e->arena, dotted(e, e->home, directory), "/", ""));
    return station;
}

// NULL for ESLint's built-in configs.
static const Package *package_of(Exporter *e, const Origin *origin) {
    const char *file = origin->file || !origin->directory
                           ? origin->file
                           : path_join(e->arena, origin->directory, "index.js");
    return file ? host_package(e->host, file) : NULL;
}

static Station find_station(Exporter *e, const Origin *origin) {
    if (!origin->file)
        return at_directory(e, origin->directory);
    const char *file = host_real_path(e->host, origin->file);
    const Package *package = host_package(e->host, file);
    const Origin *parent = origin->parent;
    bool by_name = !origin->request || !naming_is_path(origin->request);
    if (parent && package->installed && package == package_of(e, parent))
        return station_of(e, parent);
    const Plugin *supplier = origin->request ? NULL : origin->node->supplier;
    Station station;
    if (parent && (package->installed || by_name) &&
        (try_up_from(e, supplier ? supplier->found_from : origin->found_from, origin->request, file,
                     &station) ||
         try_up_from(e, supplier ? supplier->origin : parent, origin->request, file, &station)))
        return station;
    return at_directory(e, path_parent(e->arena, file));
}

static Station station_of(Exporter *e, const Origin *origin) {
    Station *station = map_get_bytes(&e->stations, (const void *)&origin, sizeof(void *));
    if (!station) {
        station = NEW(e->arena, Station);
        *station = find_station(e, origin);
        *map_slot_bytes(e->arena, &e->stations, (const void *)&origin, sizeof(void *)) = station;
    }
    return *station;
}

static bool depends_on(Exporter *e, const Origin *origin, const Package *package) {
    const Package *own = package_of(e, origin);
    if (!own || !package->name || own == package)
        return own != NULL;
    for (const char *const *key = WORDS("dependencies", "peerDependencies", "devDependencies");
         *key; key++)
        if (value_get(value_get(own->manifest, *key), package->name) &&
            !(own->installed && str_starts(*key, "dev")))
            return true;
    return false;
}

// A path that a config worked out for itself does not say who asked for it. A package that declares
// the dependency is preferred, since only that holds under every package manager.
static bool try_any(Exporter *e, const ConfigArray *array, const char *request, const char *target,
                    Station *out) {
    const Package *package = host_package(e->host, target);
    for (int declared = 1; package->installed && declared >= 0; declared--) {
        for (size_t i = 0; i < array->entries.count; i++) {
            const Origin *origin = array->entries.items[i]->origin;
            if (origin->directory && (!declared || depends_on(e, origin, package)) &&
                try_from(e, station_of(e, origin), request, target, out))
                return true;
        }
    }
    return false;
}

const char *modules_route(Exporter *e, const Section *section, const Origin *origin,
                          const char *request, const char *target) {
    Station home = at_directory(e, e->home), route;
    if (!try_up_from(e, origin, request, target, &route) &&
        !try_any(e, section->array, request, target, &route) &&
        !try_from(e, home, request, target, &route))
        route = go_on(e, home, dotted(e, e->home, target), target);
    Strings quoted = {0};
    for (size_t i = 0; i < route.names.count; i++) {
        PUSH(e->arena, quoted, json_quote(e->arena, route.names.items[i]));
        if (strstr(route.names.items[i], "node_modules/"))
            js_not_exported(
                e, (Site){0},
                str_format(e->arena,
                           "%s is reached by its place on disk, which a reinstall may change",
                           route.names.items[i]),
                "add its package to your own dependencies, and load it by name");
    }
    return strings_join(e->arena, quoted, ", ");
}

// "@acme/web-ui" and "Plugin" give acmeWebUiPlugin; a second of that name gets its major version.
static const char *new_variable(Exporter *e, const char *name, const char *kind,
                                const char *version) {
    Buffer out = {.arena = e->arena};
    for (bool capital = false; *name; name++) {
        bool usable = (unsigned char)*name < 0x80 && (out.length ? isalnum(*name) : isalpha(*name));
        if (usable)
            buffer_char(&out, (char)(capital && out.length ? toupper(*name) : *name));
        capital = !usable;
    }
    buffer_add(&out, out.length ? "" : "some");
    buffer_add(&out, str_ends(out.data, kind) ? "" : kind);
    const char *variable = out.data;
    if (map_get(&e->taken, variable) && version && isdigit((unsigned char)*version))
        variable = str_concat(e->arena, out.data,
                              str_slice(e->arena, version, strspn(version, "0123456789")), "");
    for (size_t number = 2; !map_add(e->arena, &e->taken, variable); number++)
        variable = str_format(e->arena, "%s_%zu", out.data, number);
    return variable;
}

static const char *declare(Exporter *e, const char *file, const char *variable,
                           const char *expression) {
    const char *gap = strlen(variable) + strlen(expression) > 90 ? "\n  " : " ";
    buffer_format(&e->declarations, "const %s =%s%s;\n", variable, gap, expression);
    map_put(e->arena, &e->variables, file, variable);
    return variable;
}

// A config of the user's that requires a plugin usually does so to set it up
// (eslint-plugin-rulesdir).
static void note_set_up(Exporter *e, const ConfigArray *array, const Plugin *plugin) {
    for (size_t i = 0; i < array->entries.count; i++) {
        const Origin *origin = array->entries.items[i]->origin;
        const Evaluation *evaluation = origin->evaluation;
        if (!origin->own || !evaluation || evaluation->kind != JOB_CONFIG ||
            !evaluation_required(evaluation, plugin->entry))
            continue;
        const char *message = str_format(
            e->arena, "%s requires the plugin \"%s\", and whatever it does to set it up is code",
            blocks_source(e, array->entries.items[i]), plugin->name);
        js_comment(&e->declarations, 0,
                   js_not_exported(e, plugin->site, message,
                                   "repeat that set-up in the exported file, if there is any"));
        return;
    }
}

const char *modules_plugin(Exporter *e, const Section *section, const Plugin *plugin) {
    const char *variable = map_get(&e->variables, plugin->entry);
    if (variable)
        return variable;
    const char *request = naming_long(e->arena, plugin->name, PLUGIN_PREFIX);
    Station route;
    const Origin *from = try_up_from(e, plugin->found_from, request, plugin->entry, &route)
                             ? plugin->found_from
                             : plugin->origin;
    const char *expression =
        js_call(e, "load", modules_route(e, section, from, request, plugin->entry));
    note_set_up(e, section->array, plugin);
    return declare(e, plugin->entry,
                   new_variable(e, plugin->name, "Plugin", plugin->install->package->version),
                   compat_wrap(e, plugin->install, expression));
}

const char *modules_parser(Exporter *e, const Section *section, const Entry *entry) {
    const char *request = entry->parser.name;
    const char *key = str_concat(e->arena, "parser ", entry->parser.file, ""),
               *variable = map_get(&e->variables, key);
    if (variable)
        return variable;
    if (str_eq(request, "espree")) // that of whichever ESLint runs the file
        return declare(e, key, new_variable(e, "espree", "Parser", NULL),
                       js_call(e, "load", "\"eslint\", \"espree\""));
    const Package *package = host_package(e->host, entry->parser.file);
    const char *name =
        package->installed ? naming_short(e->arena, package->name, CONFIG_PREFIX) : "own";
    compat_check_parser(e, entry);
    return declare(
        e, key, new_variable(e, name, "Parser", package->version),
        js_call(e, "load", modules_route(e, section, entry->origin, request, entry->parser.file)));
}
