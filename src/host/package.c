// Says which package a file belongs to.
#include "host/host.h"

#include "base/path.h"

const Value *host_manifest(Host *host, const char *directory) {
    const char *path = path_join(host->arena, directory, "package.json");
    if (!host_is_archived(host, path))
        return finder_manifest_value(&host->finder, directory);
    int error;
    Source *source = host_read(host, path, NULL, &error);
    if (!source)
        return NULL;
    return manifest_parse(host->arena, directory, source)->value;
}

// The name under which the directory is installed, if it is the top of an installed package.
static const char *installed_name(const char *directory) {
    const char *name = NULL;
    for (const char *at = directory; (at = strstr(at, "/node_modules/")); at++)
        name = at + strlen("/node_modules/");
    if (!name)
        return NULL;
    const char *last_segment = name;
    if (name[0] == '@') {
        const char *slash = strchr(name, '/');
        if (!slash)
            return NULL;
        last_segment = slash + 1;
    }
    if (strchr(last_segment, '/'))
        return NULL;
    return name;
}

static const Package *package_of(Host *host, const char *directory) {
    Package *package = map_get(&host->packages, directory);
    if (package)
        return package;
    bool installed = strstr(directory, "/node_modules/") != NULL;
    const char *name = installed_name(directory);
    const Value *manifest = NULL;
    if (name || !installed)
        manifest = host_manifest(host, directory);
    if (!name)
        name = value_get_text(manifest, "name");
    if (name) {
        package = NEW(host->arena, Package);
        *package =
            (Package){directory, name, value_get_text(manifest, "version"), manifest, installed};
    } else if (path_is_root(directory)) {
        package = NEW(host->arena, Package);
    } else {
        package = (Package *)package_of(host, path_parent(host->arena, directory));
    }
    map_put(host->arena, &host->packages, directory, package);
    return package;
}

const Package *host_package(Host *host, const char *file) {
    const char *directory = path_parent(host->arena, file);
    // A package can be a single file: node_modules/name.js.
    if (!str_eq(path_name(directory), "node_modules"))
        return package_of(host, directory);
    Package *package = NEW(host->arena, Package);
    const char *name = path_name(file);
    name = str_slice(host->arena, name, strlen(name) - strlen(path_extension(name)));
    *package = (Package){str_copy(host->arena, file), name, .installed = true};
    return package;
}

const char *package_label(Arena *arena, const Package *package) {
    const char *name = package->name ? package->name : "(no package)";
    if (!package->version)
        return name;
    return str_concat(arena, name, " ", package->version);
}
