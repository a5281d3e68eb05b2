// Why a search for a config, plugin or parser failed, and what to do about it.
#include "eslintrc/loader.h"

#include "base/file.h"
#include "base/path.h"
#include "base/spelling.h"
#include "host/failure.h"
#include "host/peers.h"
#include "model/advice.h"
#include "packages/below.h"
#include "packages/manager.h"
#include "packages/naming.h"

static void suggest_installed(Loader *loader, Diagnostic *error, const SearchResult *found,
                              const char *prefix) {
    Strings names = {0};
    const char *scope = found->request[0] == '@'
                            ? str_slice(loader->arena, found->request, strcspn(found->request, "/"))
                            : "";
    for (size_t i = 0; i < found->lookup->searched.count; i++) {
        DirectoryEntries entries = {0};
        fs_list(&loader->host->fs, loader->arena,
                path_join(loader->arena, found->lookup->searched.items[i], scope), &entries);
        for (size_t j = 0; j < entries.count; j++)
            if (str_starts(entries.items[j].name, prefix))
                PUSH(loader->arena, names,
                     naming_short(
                         loader->arena,
                         str_concat(loader->arena, scope, *scope ? "/" : "", entries.items[j].name),
                         prefix));
    }
    Strings near =
        spelling_suggest(loader->arena, naming_short(loader->arena, found->request, prefix), names);
    for (size_t i = 0; i < near.count; i++)
        diag_suggest(error, near.items[i], naming_long(loader->arena, near.items[i], prefix));
}

static const char *folder_of(Host *host, const char *file) {
    const char *directory = host_package(host, file)->directory;
    return directory ? directory : file;
}

static bool is_for_eslint(const Package *package, const char *name) {
    return name[0] == '@' || strstr(name, "lint") || strchr(name, '/') ||
           value_get(value_get(package->manifest, "peerDependencies"), "eslint");
}

// How a config in `directory` writes the way to a folder that is in or above it.
static const char *path_to(Loader *loader, const char *directory, const char *folder) {
    const char *at = directory;
    while (!path_is_root(at) &&
           fs_kind(&loader->host->fs, path_resolve(loader->arena, at, folder)) == FS_MISSING)
        at = path_parent(loader->arena, at);
    return path_request(loader->arena, directory, path_resolve(loader->arena, at, folder));
}

// ESLint puts its prefix before a name that lacks one, so it misses a package that is called just
// what the config says.
static bool advise_as_written(Loader *loader, Diagnostic *error, SearchKind kind,
                              const SearchResult *found) {
    Host *host = loader->host;
    const char *written = naming_short(loader->arena, found->request,
                                       kind == SEARCH_PLUGIN ? PLUGIN_PREFIX : CONFIG_PREFIX);
    const char *file = kind == SEARCH_PARSER || str_eq(written, found->request)
                           ? NULL
                           : host_find(host, found->directory, written, false)->path;
    // "react" and "prettier" are installed wherever their plugins are wanted, and are no plugins.
    if (!file || !is_for_eslint(host_package(host, file), written))
        return false;
    const char *folder = path_join(loader->arena, "node_modules", written);
    diag_note(error, "%s is installed, at %s, but ESLint adds its prefix to that name.", written,
              host_show(host, folder_of(host, file)));
    const char *alias = manager_add_range_command(&host->finder, found->directory, found->request,
                                                  str_concat(loader->arena, "npm:", written, ""));
    if (kind == SEARCH_CONFIG)
        diag_help(error,
                  "extend it by its path: \"%s\", or require.resolve(\"%s\") in an .eslintrc.js",
                  path_to(loader, found->directory, folder), written);
    else if (alias)
        diag_help(error, "install it under the name that ESLint wants; %s",
                  peers_command_in(host, found->directory, alias));
    return kind == SEARCH_CONFIG || alias;
}

typedef struct {
    Fs *fs;
    const char *folder; // node_modules/PACKAGE
} InstalledPackageTest;

static bool has_installed(void *context, const char *directory, DirectoryEntries entries) {
    const InstalledPackageTest *wanted = context;
    for (size_t i = 0; i < entries.count; i++)
        if (str_eq(entries.items[i].name, "node_modules"))
            return fs_kind(wanted->fs, path_resolve(wanted->fs->arena, directory,
                                                    wanted->folder)) == FS_DIRECTORY;
    return false;
}

// The nearest directory below, such as a package of a monorepo, that has the package installed.
static const char *find_below(Loader *loader, const char *top, const char *package) {
    InstalledPackageTest wanted = {.fs = &loader->host->fs,
                                   .folder = path_join(loader->arena, "node_modules", package)};
    BelowSearch search = {
        .most_directories = 500, .most_found = 1, .is_wanted = has_installed, .context = &wanted};
    Strings found = below_find(&loader->host->fs, loader->arena, top, search);
    return found.count ? found.items[0] : NULL;
}

static bool advise_out_of_reach(Loader *loader, Diagnostic *error, const Visit *visit,
                                const SearchResult *found, const char *install) {
    Host *host = loader->host;
    const char *top = manager_directory(&host->finder, found->directory);
    const char *below = find_below(loader, top, naming_package(loader->arena, found->request));
    if (!below)
        return false;
    diag_note(error, "It is installed in %s, which is out of reach: Node looks only upward.",
              host_show(host, path_join(loader->arena, below, "node_modules")));
    diag_help(error, "%s; or move what needs it from %s into a config in %s", install,
              origin_top(&visit->origin)->step, host_show(host, below));
    return true;
}

// Plug'n'Play gives a package only what its own package.json declares.
static bool advise_undeclared(Loader *loader, Diagnostic *error, const SearchResult *found,
                              const char *package) {
    Host *host = loader->host;
    const Package *asker =
        host_package(host, path_join(loader->arena, found->directory, "index.js"));
    if (!host->plug_and_play || !asker->installed ||
        value_get(value_get(asker->manifest, "peerDependencies"), package))
        return false;
    diag_note(
        error,
        "Cause: %s does not declare it, and Plug'n'Play gives a package only what it declares.",
        package_label(loader->arena, asker));
    diag_help(error,
              "add packageExtensions: { \"%s@*\": { dependencies: { \"%s\": \"*\" } } } to "
              ".yarnrc.yml, then run yarn",
              asker->name, package);
    return true;
}

// In the range that the config asks for, if it names one.
static const char *install_command(Loader *loader, const Visit *visit, const SearchResult *found,
                                   const char *package) {
    Finder *finder = &loader->host->finder;
    const Package *asker = visit->origin.package;
    const char *range =
        asker ? value_get_text(value_get(asker->manifest, "peerDependencies"), package) : NULL;
    const char *directory =
        visit->origin.own ? found->directory : origin_top(&visit->origin)->directory;
    const char *command =
        range ? manager_add_range_command(finder, directory, package, range) : NULL;
    return peers_command_in(loader->host, directory,
                            command ? command : manager_add_command(finder, directory, package));
}

static void explain_missing_package(Loader *loader, Diagnostic *error, const Visit *visit,
                                    SearchKind kind, const SearchResult *found) {
    Host *host = loader->host;
    const char *package = naming_package(loader->arena, found->request);
    Strings searched = {0};
    for (size_t i = 0; i < found->lookup->searched.count; i++)
        PUSH(loader->arena, searched, host_show(host, found->lookup->searched.items[i]));
    diag_note(error, "It was looked up from %s%s%s.",
              str_concat(loader->arena, host_show(host, found->directory), "/", ""),
              searched.count        ? ", in "
              : host->plug_and_play ? ", through .pnp.cjs"
                                    : ", which has no node_modules in or above it",
              strings_list(loader->arena, searched, "and", 4));
    const char *beside = host_find(host, visit->file->directory, found->request, false)->path;
    if (beside)
        diag_note(error,
                  "The file that asks for it has a copy, at %s, but %s does not look there. --mode "
                  "scoped does.",
                  host_show(host, folder_of(host, beside)),
                  loader->tree->policy->as_eslint ? "ESLint 8" : "--mode strict");
    if (!str_eq(package, found->request) &&
        host_find(host, found->directory, package, false)->path) {
        diag_help(error,
                  "%s is installed but has no \"%s\"; check the name, and the package's version",
                  package, found->request + strlen(package) + 1);
        advice_check_peers(
            loader->tree->array.run, error, &visit->origin,
            host_package(host, host_find(host, found->directory, package, false)->path));
        return;
    }
    if (kind != SEARCH_PARSER)
        suggest_installed(loader, error, found,
                          kind == SEARCH_PLUGIN ? PLUGIN_PREFIX : CONFIG_PREFIX);
    const char *install = install_command(loader, visit, found, package);
    if (!install)
        diag_help(error, "check the name: it has characters that no package's name has");
    else if (!advise_as_written(loader, error, kind, found) &&
             !advise_undeclared(loader, error, found, package) &&
             !advise_out_of_reach(loader, error, visit, found, install))
        diag_help(error, "%s", install);
}

Diagnostic *search_explain(Loader *loader, const Visit *visit, SearchKind kind,
                           const SearchResult *found, Site site) {
    static const char *const nouns[] = {"config", "plugin", "parser"};
    const Lookup *lookup = found->lookup;
    Host *host = loader->host;
    Arena *arena = loader->diagnostics->arena;
    if (lookup->status == LOOKUP_FAILED)
        return failure_explain(host, lookup->failure,
                               host->plug_and_play ? host->plug_and_play : found->directory, site);
    bool is_path = naming_is_path(found->request);
    const FsNode *node =
        is_path ? fs_node(&host->fs, path_resolve(loader->arena, found->directory, found->request))
                : NULL;
    Code code = lookup->status == LOOKUP_BAD_EXPORTS    ? CODE_INVALID_EXPORTS
                : lookup->status == LOOKUP_BAD_MANIFEST ? CODE_SYNTAX_ERROR
                : is_path                               ? CODE_FILE_NOT_FOUND
                                                        : CODE_PACKAGE_NOT_FOUND;
    Diagnostic *error = diag_new(arena, LEVEL_ERROR, code, site, "cannot %s the %s %s",
                                 lookup->reason ? "load" : "find", nouns[kind], found->request);
    if (visit->origin.parent)
        diag_note(error, "It is asked for by %s.",
                  strings_join(loader->arena, origin_chain(loader->arena, &visit->origin), " > "));
    if (lookup->reason) {
        diag_note(error, "%s: %s.",
                  lookup->site.source ? host_show_site(host, lookup->site) : "Node says",
                  lookup->reason);
        diag_help(
            error, "%s",
            lookup->status == LOOKUP_BAD_EXPORTS
                ? "use a name that the package exports, or a version that works with require()"
                : "reinstall the package, or correct that package.json if it is yours");
    } else if (node) {
        diag_note(error, "%s %s.", host_show(host, node->path),
                  node->real ? "is a directory with no index.js"
                             : file_failure(loader->arena, node->error));
        diag_help(error,
                  "a path is relative to the file that has it; only .js and .json may be left off");
    } else {
        explain_missing_package(loader, error, visit, kind, found);
    }
    return error;
}
