// Finds the config that an entry of "extends" names.
#include "eslintrc/loader.h"

#include "base/path.h"
#include "base/spelling.h"
#include "eslintrc/built_in.h"
#include "packages/naming.h"

static const ConfigFile *find_built_in(Loader *loader, const Visit *visit, const char *entry,
                                       Site site) {
    const ConfigFile *file = built_in_config(loader->tree->store, loader->tree->array.core,
                                             entry + strlen("eslint:"), site, loader->diagnostics);
    if (!file) {
        Diagnostic *error = DIAG_ERROR(loader->diagnostics, CODE_INVALID_CONFIG, site,
                                       "ESLint has no config \"%s\"", entry);
        diag_suggest_all(error, "",
                         spelling_suggest_among(loader->arena, entry,
                                                WORDS("eslint:recommended", "eslint:all")));
        diag_help(error, "its configs are eslint:recommended and eslint:all");
        loader_mark_broken(loader, visit->origin.node, (NodeFile){.label = entry}, error->code);
    }
    return file;
}

// The package that an absolute path leads into, or NULL if that is the package of the config that
// names the path. A linked workspace package counts, so that the tree is the same however a package
// was installed.
static const Package *other_package(Loader *loader, const Visit *visit, const char *path) {
    const Package *package = host_package(loader->host, path);
    const char *from = host_real_path(loader->host, visit->file->path);
    if (!package->name || package == host_package(loader->host, from) ||
        package == visit->origin.node->package)
        return NULL;
    if (package->installed)
        return package;
    const char *requests[] = {package->name,
                              path_join(loader->arena, package->name, "package.json")};
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        const char *found =
            host_find(loader->host, path_parent(loader->arena, from), requests[i], false)->path;
        if (found && host_package(loader->host, found) == package)
            return package;
    }
    return NULL;
}

static const ConfigFile *find_shareable(Loader *loader, Visit *next, const char *entry, Site site) {
    const Visit *visit = visit_of(next->origin.parent);
    bool by_path = entry[0] == '.' || path_is_absolute(entry);
    const char *request;
    if (naming_is_path(entry))
        request = entry;
    else if (by_path)
        request = str_concat(loader->arena, "./", entry, "");
    else
        request = naming_long(loader->arena, entry, CONFIG_PREFIX);
    SearchResult found = search_for(loader, visit, SEARCH_CONFIG, request, &site);
    if (!found.lookup->path && loader->allows_any_config_name && !by_path) {
        SearchResult plain = search_for(loader, visit, SEARCH_CONFIG, entry, NULL);
        if (plain.lookup->path)
            found = plain;
    }
    const char *path = found.lookup->path;
    const Package *package = NULL;
    if (path && path_is_absolute(entry))
        package = other_package(loader, visit, path);
    if (package || !by_path) {
        const char *name =
            naming_short(loader->arena, package ? package->name : request, CONFIG_PREFIX);
        next->origin.node = node_child(loader->arena, visit->origin.node, name,
                                       naming_long(loader->arena, name, CONFIG_PREFIX));
        next->origin.step = next->origin.node->name;
    } else if (path && path_is_absolute(entry)) {
        next->origin.step = path_request(
            loader->arena,
            path_parent(loader->arena, host_real_path(loader->host, visit->file->path)), path);
    }
    if (!path) {
        const Diagnostic *error = diag_add(
            loader->diagnostics, search_explain(loader, visit, SEARCH_CONFIG, &found, site));
        loader_mark_broken(loader, next->origin.node, (NodeFile){.label = entry}, error->code);
        return NULL;
    }
    next->origin.request = found.request;
    next->origin.found_from = found.from;
    return store_config(loader->tree->store, path, origin_user_site(&visit->origin, site));
}

static bool is_own(Loader *loader, const Visit *visit) {
    if (!visit->file->path)
        return false;
    const Origin *parent = visit->origin.parent;
    const Package *package = host_package(loader->host, visit->file->path);
    return !package->installed ||
           (parent->own && package == host_package(loader->host, parent->file));
}

bool extends_follow(Loader *loader, Visit *next, Site site) {
    const char *entry = next->origin.step;
    if (str_starts(entry, "eslint:"))
        next->file = find_built_in(loader, visit_of(next->origin.parent), entry, site);
    else if (str_starts(entry, "plugin:"))
        next->file = plugins_find_config(loader, visit_of(next->origin.parent), entry, site,
                                         &next->origin.node);
    else
        next->file = find_shareable(loader, next, entry, site);
    loader->tree->array.incomplete |= !next->file;
    next->origin.own = next->file && is_own(loader, next);
    return next->file != NULL;
}
