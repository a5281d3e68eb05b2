// From which directory each mode looks for a config, a plugin or a parser.
#include "eslintrc/loader.h"

#include "base/path.h"
#include "packages/naming.h"

static SearchResult find_from(Loader *loader, const char *directory, const Origin *from,
                              const char *request) {
    return (SearchResult){host_find(loader->host, directory, request, loader->resolver_is_hooked),
                          request, directory, from};
}

static bool is_absent(const SearchResult *found) {
    return found->lookup->status == LOOKUP_MISSING;
}

void search_warn_second_install(Loader *loader, Site site, const char *request, const char *used,
                                const char *unused) {
    Host *host = loader->host;
    if (loader->tree->policy->unifies && install_is_same(host, used, unused))
        return;
    Diagnostic *warning =
        DIAG_WARNING(loader->diagnostics, CODE_SECOND_INSTALL, site,
                     "this file would find another install of %s than the one in use", request);
    diag_note(warning, "Files that are extended by path, and those of a cascade, share the "
                       "packages of the first.");
    diag_note(warning, "  used:     %s  %s", package_label(loader->arena, host_package(host, used)),
              host_show(host, used));
    diag_note(warning, "  not used: %s  %s",
              package_label(loader->arena, host_package(host, unused)), host_show(host, unused));
    diag_help(warning,
              "remove one install, or set \"root\": true if this file starts a project of its own");
}

// Every mode but `eslint` looks for a package from the directory of the node that names it. If it
// is not there, a lenient mode also tries the directory of the file itself, and then that of the
// root.
static SearchResult search_from_node(Loader *loader, const Visit *visit, SearchKind kind,
                                     const char *request, const Site *site) {
    const TreeNode *node = visit->origin.node, *root = loader->tree->array.root;
    if (kind == SEARCH_PLUGIN && loader->plugins_directory && node == root)
        return find_from(loader, loader->plugins_directory, NULL, request);
    SearchResult found = find_from(loader, node->base, node->first, request);
    const ConfigFile *file = visit->file;
    const char *directory = file->directory;
    if (file->real_path)
        directory = path_parent(loader->arena, file->real_path);
    SearchResult own = find_from(loader, directory, &visit->origin, request);
    if (site && found.lookup->path && own.lookup->path &&
        !str_eq(found.lookup->path, own.lookup->path))
        search_warn_second_install(loader, *site, request, found.lookup->path, own.lookup->path);
    if (!is_absent(&found) || !loader->tree->policy->lenient)
        return found;
    if (!is_absent(&own))
        return own;
    SearchResult last;
    if (kind == SEARCH_PLUGIN && loader->plugins_directory)
        last = find_from(loader, loader->plugins_directory, NULL, request);
    else
        last = find_from(loader, root->base, root->first, request);
    return is_absent(&last) ? found : last;
}

SearchResult search_for(Loader *loader, const Visit *visit, SearchKind kind, const char *request,
                        const Site *site) {
    bool as_eslint = loader->tree->policy->as_eslint;
    if (!as_eslint && kind != SEARCH_PARSER && !naming_is_path(request))
        return search_from_node(loader, visit, kind, request, site);
    if (kind != SEARCH_PLUGIN || loader->finds_plugins_from_config) {
        SearchResult found = find_from(loader, visit->file->directory, &visit->origin, request);
        if (kind != SEARCH_PLUGIN || !is_absent(&found))
            return found;
    }
    return find_from(loader, visit->plugin_base,
                     loader->plugins_directory ? NULL : origin_top(&visit->origin), request);
}
