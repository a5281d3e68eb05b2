#include "eslintrc/loader.h"

#include "base/file.h"
#include "base/path.h"
#include "base/spelling.h"
#include "packages/manager.h"
#include "packages/naming.h"
#include "script/failure.h"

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
    const Node *node = visit->origin.node, *root = l->tree->array.root;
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

static void suggest_installed(Loader *l, Diagnostic *error, const Found *found,
                              const char *prefix) {
    Strings names = {0};
    const char *scope = found->request[0] == '@'
                            ? str_slice(l->arena, found->request, strcspn(found->request, "/"))
                            : "";
    for (size_t i = 0; i < found->lookup->searched.count; i++) {
        DirectoryEntries entries = {0};
        file_list(l->arena, path_join(l->arena, found->lookup->searched.items[i], scope), &entries);
        for (size_t j = 0; j < entries.count; j++)
            if (str_starts(entries.items[j].name, prefix))
                PUSH(l->arena, names,
                     naming_short(
                         l->arena,
                         str_concat(l->arena, scope, *scope ? "/" : "", entries.items[j].name),
                         prefix));
    }
    Strings near =
        spelling_suggest(l->arena, naming_short(l->arena, found->request, prefix), names);
    for (size_t i = 0; i < near.count; i++)
        diag_suggest(error, near.items[i], naming_long(l->arena, near.items[i], prefix));
}

static void explain_missing_package(Loader *l, Diagnostic *error, const Visit *visit,
                                    SearchKind kind, const Found *found) {
    Host *host = l->host;
    const char *package = naming_package(l->arena, found->request);
    Strings searched = {0};
    for (size_t i = 0; i < found->lookup->searched.count; i++)
        PUSH(l->arena, searched, host_show(host, found->lookup->searched.items[i]));
    diag_note(error, "It was looked up from %s%s%s.",
              str_concat(l->arena, host_show(host, found->directory), "/", ""),
              searched.count        ? ", in "
              : host->plug_and_play ? ", through .pnp.cjs"
                                    : ", which has no node_modules in or above it",
              strings_list(l->arena, searched, "and", 4));
    const char *beside = host_find(host, visit->file->directory, found->request, false)->path;
    if (beside)
        diag_note(error,
                  "The file that asks for it has a copy, at %s, but %s does not look there. --mode "
                  "scoped does.",
                  host_show(host, host_package(host, beside)->directory
                                      ? host_package(host, beside)->directory
                                      : beside),
                  l->tree->policy->as_eslint ? "ESLint 8" : "--mode strict");
    if (!str_eq(package, found->request) &&
        host_find(host, found->directory, package, false)->path) {
        diag_help(error,
                  "%s is installed but has no \"%s\"; check the name, and the package's version",
                  package, found->request + strlen(package) + 1);
        return;
    }
    if (kind != SEARCH_PARSER)
        suggest_installed(l, error, found, kind == SEARCH_PLUGIN ? PLUGIN_PREFIX : CONFIG_PREFIX);
    const char *command = manager_add_command(&host->fs, found->directory, package);
    diag_help(error, "%s",
              command ? command : "check the name: it has characters that no package's name has");
}

Diagnostic *search_explain(Loader *l, const Visit *visit, SearchKind kind, const Found *found,
                           Site site) {
    static const char *const nouns[] = {"config", "plugin", "parser"};
    const Lookup *lookup = found->lookup;
    Host *host = l->host;
    Arena *arena = l->diagnostics->arena;
    if (lookup->status == LOOKUP_FAILED)
        return failure_explain(host, lookup->failure,
                               host->plug_and_play ? host->plug_and_play : found->directory, site);
    bool is_path = naming_is_path(found->request);
    const FsNode *node =
        is_path ? fs_node(&host->fs, path_resolve(l->arena, found->directory, found->request))
                : NULL;
    Code code = lookup->status == LOOKUP_BAD_EXPORTS    ? CODE_INVALID_EXPORTS
                : lookup->status == LOOKUP_BAD_MANIFEST ? CODE_SYNTAX_ERROR
                : is_path                               ? CODE_FILE_NOT_FOUND
                                                        : CODE_PACKAGE_NOT_FOUND;
    Diagnostic *error = diag_new(arena, LEVEL_ERROR, code, site, "cannot %s the %s %s",
                                 lookup->reason ? "load" : "find", nouns[kind], found->request);
    if (visit->origin.parent)
        diag_note(error, "It is asked for by %s.",
                  strings_join(l->arena, origin_chain(l->arena, &visit->origin), " > "));
    if (lookup->reason) {
        diag_note(error, "%s: %s.",
                  lookup->site.source ? host_show_site(host, lookup->site) : "Node says",
                  lookup->reason);
        diag_help(
            error, "%s",
            lookup->status == LOOKUP_BAD_EXPORTS
                ? "use a name that the package exports, or a version that works with require()"
                : "fix that package.json, or reinstall the package");
    } else if (node) {
        diag_note(error, "%s %s.", host_show(host, node->path),
                  node->real ? "is a directory with no index.js"
                             : file_failure(l->arena, node->error));
        diag_help(error,
                  "a path is relative to the file that has it; only .js and .json may be left off");
    } else {
        explain_missing_package(l, error, visit, kind, found);
    }
    return error;
}
