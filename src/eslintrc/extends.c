#include "eslintrc/loader.h"

#include "base/path.h"
#include "base/spelling.h"
#include "eslintrc/built_in.h"
#include "packages/naming.h"

static const ConfigFile *find_built_in(Loader *l, const Visit *visit, const char *entry,
                                       Site site) {
    const ConfigFile *file = built_in_config(l->tree->store, l->tree->array.core,
                                             entry + strlen("eslint:"), site, l->diagnostics);
    if (!file) {
        Diagnostic *error = DIAG_ERROR(l->diagnostics, CODE_INVALID_CONFIG, site,
                                       "ESLint has no config \"%s\"", entry);
        diag_suggest_all(
            error, "",
            spelling_suggest_among(l->arena, entry, WORDS("eslint:recommended", "eslint:all")));
        diag_help(error, "its configs are eslint:recommended and eslint:all");
        loader_mark_broken(l, visit->origin.node, (NodeFile){.label = entry}, error->code);
    }
    return file;
}

// The package that an absolute path leads into, if that is not the one that has the path. A linked
// workspace package counts, so that the tree is the same however it was installed.
static const Package *other_package(Loader *l, const Visit *visit, const char *path) {
    const Package *package = host_package(l->host, path);
    const char *from = host_real_path(l->host, visit->file->path);
    if (!package->name || package == host_package(l->host, from) ||
        package == visit->origin.node->package)
        return NULL;
    if (package->installed)
        return package;
    const char *requests[] = {package->name, path_join(l->arena, package->name, "package.json")};
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        const char *found =
            host_find(l->host, path_parent(l->arena, from), requests[i], false)->path;
        if (found && host_package(l->host, found) == package)
            return package;
    }
    return NULL;
}

static const ConfigFile *find_shareable(Loader *l, Visit *next, const char *entry, Site site) {
    const Visit *visit = visit_of(next->origin.parent);
    bool by_path = entry[0] == '.' || path_is_absolute(entry);
    const char *request = naming_is_path(entry) ? entry
                          : by_path             ? str_concat(l->arena, "./", entry, "")
                                                : naming_long(l->arena, entry, CONFIG_PREFIX);
    Found found = search_for(l, visit, SEARCH_CONFIG, request, &site);
    if (!found.lookup->path && l->patched_names && !by_path) {
        Found plain = search_for(l, visit, SEARCH_CONFIG, entry, NULL);
        found = plain.lookup->path ? plain : found;
    }
    const char *path = found.lookup->path;
    const Package *package = path && path_is_absolute(entry) ? other_package(l, visit, path) : NULL;
    if (package || !by_path) {
        const char *name = naming_short(l->arena, package ? package->name : request, CONFIG_PREFIX);
        next->origin.node = node_child(l->arena, visit->origin.node, name,
                                       naming_long(l->arena, name, CONFIG_PREFIX));
        next->origin.step = next->origin.node->name;
    } else if (path && path_is_absolute(entry)) {
        next->origin.step = path_request(
            l->arena, path_parent(l->arena, host_real_path(l->host, visit->file->path)), path);
    }
    if (!path) {
        const Diagnostic *error =
            diag_add(l->diagnostics, search_explain(l, visit, SEARCH_CONFIG, &found, site));
        loader_mark_broken(l, next->origin.node, (NodeFile){.label = entry}, error->code);
        return NULL;
    }
    next->origin.request = found.request;
    next->origin.found_from = found.from;
    return store_config(l->tree->store, path, loader_own_site(visit, site));
}

static bool is_own(Loader *l, const Visit *visit) {
    if (!visit->file->path)
        return false;
    const Origin *parent = visit->origin.parent;
    const Package *package = host_package(l->host, visit->file->path);
    return !package->installed || (parent->own && package == host_package(l->host, parent->file));
}

bool extends_follow(Loader *l, Visit *next, Site site) {
    const char *entry = next->origin.step;
    if (str_starts(entry, "eslint:"))
        next->file = find_built_in(l, visit_of(next->origin.parent), entry, site);
    else if (str_starts(entry, "plugin:"))
        next->file =
            plugins_find_config(l, visit_of(next->origin.parent), entry, site, &next->origin.node);
    else
        next->file = find_shareable(l, next, entry, site);
    l->tree->array.incomplete |= !next->file;
    next->origin.own = next->file && is_own(l, next);
    return next->file != NULL;
}
