#include "generate/routes.h"

#include "base/path.h"
#include "packages/naming.h"
#include "syntax/json_write.h"

// The names that `locate` follows from the exported file, and the directory that they lead to.
typedef struct {
    Strings names;
    const char *directory;
} Route;

static Route extend(Generator *generator, Route from, const char *name, const char *file) {
    Route next = {from.names, path_parent(generator->arena, file)};
    next.names.capacity = next.names.count; // so that the two do not share what is added
    PUSH(generator->arena, next.names, name);
    return next;
}

// pnpm's `eslint` script sets NODE_PATH, but an editor that runs ESLint does not.
static bool needs_node_path(Generator *generator, const char *directory, const char *name) {
    if (naming_is_path(name) || generator->host->plug_and_play)
        return false;
    const char *package = naming_package(generator->arena, name);
    const char *folder = path_join(generator->arena, "node_modules", package);
    for (const char *at = directory; at; at = path_up(generator->arena, at))
        if (fs_kind(&generator->host->fs, path_join(generator->arena, at, folder)) != FS_MISSING)
            return false;
    Strings folders = generator->host->finder.global_directories;
    for (size_t i = 0; i < folders.count; i++)
        if (fs_kind(&generator->host->fs, path_join(generator->arena, folders.items[i], package)) !=
            FS_MISSING)
            return true;
    return false;
}

static bool leads_to(Generator *generator, Route from, const char *name, const char *target,
                     Route *out) {
    if (!str_eq(host_find(generator->host, from.directory, name, false)->path, target) ||
        needs_node_path(generator, from.directory, name))
        return false;
    *out = extend(generator, from, name, target);
    return true;
}

// Every way of naming the target from the end of one route, the plainest first.
static bool try_from(Generator *generator, Route from, const char *request, const char *target,
                     Route *out) {
    if (request && !naming_is_path(request) && leads_to(generator, from, request, target, out))
        return true;
    const Package *package = host_package(generator->host, target);
    if (!package->name)
        return false;
    if (package ==
        host_package(generator->host, path_join(generator->arena, from.directory, "index.js")))
        return package->installed &&
               leads_to(generator, from, path_request(generator->arena, from.directory, target),
                        target, out);
    const char *inside = path_join(generator->arena, package->name,
                                   path_relative(generator->arena, package->directory, target));
    if (leads_to(generator, from, package->name, target, out) ||
        leads_to(generator, from, inside, target, out))
        return true;
    const char *main = host_find(generator->host, from.directory, package->name, false)->path;
    if (!main || host_package(generator->host, main) != package ||
        needs_node_path(generator, from.directory, package->name))
        return false;
    from = extend(generator, from, package->name, main);
    return leads_to(generator, from, path_request(generator->arena, from.directory, target), target,
                    out);
}

static Route route_to_config(Generator *generator, const Origin *origin);

static bool try_up_from(Generator *generator, const Origin *origin, const char *request,
                        const char *target, Route *out) {
    for (; origin; origin = origin->parent)
        if (origin->directory &&
            try_from(generator, route_to_config(generator, origin), request, target, out))
            return true;
    return false;
}

static Route route_to_directory(Generator *generator, const char *directory) {
    Route route = {.directory = directory};
    if (!str_eq(directory, generator->home))
        PUSH(generator->arena, route.names,
             str_concat(generator->arena,
                        path_request(generator->arena, generator->home, directory), "/", ""));
    return route;
}

// NULL for ESLint's built-in configs.
static const Package *package_of(Generator *generator, const Origin *origin) {
    const char *file = origin->file;
    if (!file && origin->directory)
        file = path_join(generator->arena, origin->directory, "index.js");
    return file ? host_package(generator->host, file) : NULL;
}

static Route find_route_to_config(Generator *generator, const Origin *origin) {
    if (!origin->file)
        return route_to_directory(generator, origin->directory);
    const char *file = host_real_path(generator->host, origin->file);
    const Package *package = host_package(generator->host, file);
    const Origin *parent = origin->parent;
    bool by_name = !origin->request || !naming_is_path(origin->request);
    if (parent && package->installed && package == package_of(generator, parent))
        return route_to_config(generator, parent);
    // A plugin's config is reached in the way that the plugin is.
    const Origin *found_from = origin->found_from, *named_by = parent;
    if (!origin->request && origin->node->providing_plugin) {
        found_from = origin->node->providing_plugin->found_from;
        named_by = origin->node->providing_plugin->origin;
    }
    Route route;
    if (parent && (package->installed || by_name) &&
        (try_up_from(generator, found_from, origin->request, file, &route) ||
         try_up_from(generator, named_by, origin->request, file, &route)))
        return route;
    return route_to_directory(generator, path_parent(generator->arena, file));
}

static Route route_to_config(Generator *generator, const Origin *origin) {
    Route *route = map_get_bytes(&generator->routes, (const void *)&origin, sizeof(void *));
    if (!route) {
        route = NEW(generator->arena, Route);
        *route = find_route_to_config(generator, origin);
        *map_slot_bytes(generator->arena, &generator->routes, (const void *)&origin,
                        sizeof(void *)) = route;
    }
    return *route;
}

static bool depends_on(Generator *generator, const Origin *origin, const Package *package) {
    const Package *own = package_of(generator, origin);
    if (!own || !package->name || own == package)
        return own != NULL;
    for (const char *const *key = WORDS("dependencies", "peerDependencies", "devDependencies");
         *key; key++)
        if (value_get(value_get(own->manifest, *key), package->name) &&
            !(own->installed && str_starts(*key, "dev")))
            return true;
    return false;
}

static bool try_configs(Generator *generator, const ConfigArray *array, bool must_declare,
                        const char *request, const char *target, Route *out) {
    const Package *package = host_package(generator->host, target);
    for (size_t i = 0; i < array->entries.count; i++) {
        const Origin *origin = array->entries.items[i]->origin;
        if (origin->directory && (!must_declare || depends_on(generator, origin, package)) &&
            try_from(generator, route_to_config(generator, origin), request, target, out))
            return true;
    }
    return false;
}

// A path that a config worked out for itself does not say who asked for it. A package that declares
// the dependency is preferred, since only that holds under every package manager.
static bool try_any(Generator *generator, const ConfigArray *array, const char *request,
                    const char *target, Route *out) {
    return host_package(generator->host, target)->installed &&
           (try_configs(generator, array, true, request, target, out) ||
            try_configs(generator, array, false, request, target, out));
}

// What pnpm has on NODE_PATH is in reach of ESLint's own package without it.
static bool try_through_eslint(Generator *generator, Route home, const char *request,
                               const char *target, Route *out) {
    const char *eslint = host_find(generator->host, home.directory, "eslint", false)->path;
    return eslint &&
           try_from(generator, extend(generator, home, "eslint", eslint), request, target, out);
}

// What is left is a name that NODE_PATH leads to, or else the file's place.
static Route last_resort(Generator *generator, Route home, const char *request,
                         const char *target) {
    bool is_named =
        request && !naming_is_path(request) &&
        str_eq(host_find(generator->host, home.directory, request, false)->path, target);
    return extend(generator, home,
                  is_named ? request : path_request(generator->arena, generator->home, target),
                  target);
}

const char *routes_arguments(Generator *generator, const ConfigSection *section,
                             const Origin *origin, const char *request, const char *target) {
    Route home = route_to_directory(generator, generator->home), route;
    if (!try_up_from(generator, origin, request, target, &route) &&
        !try_any(generator, section->array, request, target, &route) &&
        !try_from(generator, home, request, target, &route) &&
        !try_through_eslint(generator, home, request, target, &route))
        route = last_resort(generator, home, request, target);
    Strings quoted = {0};
    for (size_t i = 0; i < route.names.count; i++) {
        PUSH(generator->arena, quoted, json_quote(generator->arena, route.names.items[i]));
        if (strstr(route.names.items[i], "node_modules/"))
            generator_leave_out(
                generator, (Site){0},
                str_format(generator->arena,
                           "%s is reached by its place on disk, which a reinstall may change",
                           route.names.items[i]),
                "add its package to your own dependencies, and load it by name");
    }
    return strings_join(generator->arena, quoted, ", ");
}

const Origin *routes_plugin_origin(Generator *generator, const Plugin *plugin) {
    const char *request = naming_long(generator->arena, plugin->name, PLUGIN_PREFIX);
    Route route;
    if (try_up_from(generator, plugin->found_from, request, plugin->entry, &route))
        return plugin->found_from;
    return plugin->origin;
}
