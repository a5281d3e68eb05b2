#include "eslintrc/loader.h"

#include "base/path.h"
#include "packages/naming.h"

static Found find_from(Loader *l, const char *directory, const Origin *from, const char *request) {
    return (Found){host_find(l->host, directory, request, l->hooked), request, directory, from};
}

static bool is_absent(const Found *found) {
    return found->lookup->status == LOOKUP_MISSING;
}

void search_warn_second_install(Loader *l, Site site, const char *request, const char *used,
                                const char *unused) {
    Host *host = l->host;
    if (l->tree->policy->unifies && install_is_twin(host, used, unused))
        return;
    Diagnostic *warning =
        DIAG_WARNING(l->diagnostics, CODE_SECOND_INSTALL, site,
                     "this file would find another install of %s than the one in use", request);
    diag_note(warning, "Files that are extended by path, and those of a cascade, share the "
                       "packages of the first.");
    diag_note(warning, "  used:     %s  %s", package_label(l->arena, host_package(host, used)),
              host_show(host, used));
    diag_note(warning, "  not used: %s  %s", package_label(l->arena, host_package(host, unused)),
              host_show(host, unused));
    diag_help(warning,
              "remove one install, or set \"root\": true if this file starts a project of its own");
}

static Found search_as_rfc(Loader *l, const Visit *visit, SearchKind kind, const char *request,
                           const Site *site) {
    const TreeNode *node = visit->origin.node, *root = l->tree->array.root;
    if (kind == SEARCH_PLUGIN && l->plugins_directory && node == root)
        return find_from(l, l->plugins_directory, NULL, request);
    Found found = find_from(l, node->base, node->first, request);
    const ConfigFile *file = visit->file;
    const char *directory =
        file->real_path ? path_parent(l->arena, file->real_path) : file->directory;
    Found own = find_from(l, directory, &visit->origin, request);
    if (site && found.lookup->path && own.lookup->path &&
        !str_eq(found.lookup->path, own.lookup->path))
        search_warn_second_install(l, *site, request, found.lookup->path, own.lookup->path);
    if (!is_absent(&found) || !l->tree->policy->lenient)
        return found;
    if (!is_absent(&own))
        return own;
    Found last = kind == SEARCH_PLUGIN && l->plugins_directory
                     ? find_from(l, l->plugins_directory, NULL, request)
                     : find_from(l, root->base, root->first, request);
    return is_absent(&last) ? found : last;
}

Found search_for(Loader *l, const Visit *visit, SearchKind kind, const char *request,
                 const Site *site) {
    bool as_eslint = l->tree->policy->as_eslint;
    if (!as_eslint && kind != SEARCH_PARSER && !naming_is_path(request))
        return search_as_rfc(l, visit, kind, request, site);
    if (kind != SEARCH_PLUGIN || l->patched_plugins) {
        Found found = find_from(l, visit->file->directory, &visit->origin, request);
        if (kind != SEARCH_PLUGIN || !is_absent(&found))
            return found;
    }
    return find_from(l, visit->plugin_base,
                     l->plugins_directory ? NULL : origin_top(&visit->origin), request);
}
