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
    const char *scope = "";
    if (found->request[0] == '@')
        scope = str_slice(loader->arena, found->request, strcspn(found->request, "/"));
    for (size_t i = 0; i < found->lookup->searched.count; i++) {
        DirectoryEntries entries = {0};
        fs_list(&loader->host->fs, loader->arena,
                path_join(loader->arena, found->lookup->searched.items[i], scope), &entries);
        for (size_t j = 0; j < entries.count; j++) {
            const char *package = entries.items[j].name;
            if (!str_starts(package, prefix))
                continue;
            if (*scope)
                package = str_concat(loader->arena, scope, "/", package);
            PUSH(loader->arena, names, naming_short(loader->arena, package, prefix));
        }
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

// The relative path from `directory` to the nearest folder of this name that is in or above it.
static const char *path_to(Loader *loader, const char *directory, const char *folder) {
    const char *at = directory;
    while (!path_is_root(at) &&
           fs_kind(&loader->host->fs, path_resolve(loader->arena, at, folder)) == FS_MISSING)
        at = path_parent(loader->arena, at);
    return path_request(loader->arena, directory, path_resolve(loader->arena, at, folder));
}

// ESLint adds "eslint-config-" or "eslint-plugin-" to a name that lacks it. So it misses a package
// whose name is exactly what the config says.
static bool advise_as_written(Loader *loader, Diagnostic *error, SearchKind kind,
                              const SearchResult *found) {
    Host *host = loader->host;
    const char *written = naming_short(loader->arena, found->request,
                                       kind == SEARCH_PLUGIN ? PLUGIN_PREFIX : CONFIG_PREFIX);
    if (kind == SEARCH_PARSER || str_eq(written, found->request))
        return false;
    const char *file = host_find(host, found->directory, written, false)->path;
    // A project that wants the plugin "react" also has the package "react", which is not a plugin.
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

// The command that installs the package, in the range that the config's peer dependencies ask for.
static const char *install_command(Loader *loader, const Visit *visit, const SearchResult *found,
                                   const char *package) {
    Finder *finder = &loader->host->finder;
    const Package *asker = visit->origin.package;
    const char *range = NULL;
    if (asker)
        range = value_get_text(value_get(asker->manifest, "peerDependencies"), package);
    const char *directory = found->directory;
    if (!visit->origin.own)
        directory = origin_top(&visit->origin)->directory;
    const char *command = NULL;
    if (range)
        command = manager_add_range_command(finder, directory, package, range);
    if (!command)
        command = manager_add_command(finder, directory, package);
    return peers_command_in(loader->host, directory, command);
}

static void explain_missing_package(Loader *loader, Diagnostic *error, const Visit *visit,
                                    SearchKind kind, const SearchResult *found) {
    Host *host = loader->host;
    const char *package = naming_package(loader->arena, found->request);
    Strings searched = {0};
    for (size_t i = 0; i < found->lookup->searched.count; i++)
        PUSH(loader->arena, searched, host_show(host, found->lookup->searched.items[i]));
    const char *start = host_show(host, found->directory);
    if (searched.count)
        diag_note(error, "It was looked up from %s/, in %s.", start,
                  strings_list(loader->arena, searched, "and", 4));
    else if (host->plug_and_play)
        diag_note(error, "It was looked up from %s/, through .pnp.cjs.", start);
    else
        diag_note(error, "It was looked up from %s/, which has no node_modules in or above it.",
                  start);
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

static Code code_of(const SearchResult *found) {
    if (found->lookup->status == LOOKUP_BAD_EXPORTS)
        return CODE_INVALID_EXPORTS;
    if (found->lookup->status == LOOKUP_BAD_MANIFEST)
        return CODE_SYNTAX_ERROR;
    if (naming_is_path(found->request))
        return CODE_FILE_NOT_FOUND;
    return CODE_PACKAGE_NOT_FOUND;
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
    const FsNode *node = NULL;
    if (naming_is_path(found->request))
        node = fs_node(&host->fs, path_resolve(loader->arena, found->directory, found->request));
    Diagnostic *error = diag_new(arena, LEVEL_ERROR, code_of(found), site, "cannot %s the %s %s",
                                 lookup->reason ? "load" : "find", nouns[kind], found->request);
    if (visit->origin.parent)
        diag_note(error, "It is asked for by %s.",
                  strings_join(loader->arena, origin_chain(loader->arena, &visit->origin), " > "));
    if (lookup->reason) {
        diag_note(error, "%s: %s.",
                  lookup->site.source ? host_show_site(host, lookup->site) : "Node says",
                  lookup->reason);
        if (lookup->status == LOOKUP_BAD_EXPORTS)
            diag_help(
                error,
                "use a name that the package exports, or a version that works with require()");
        else
            diag_help(error, "reinstall the package, or correct that package.json if it is yours");
    } else if (node) {
        const char *shown = host_show(host, node->path);
        if (node->real)
            diag_note(error, "%s is a directory with no index.js.", shown);
        else
            diag_note(error, "%s %s.", shown, file_failure(loader->arena, node->error));
        diag_help(error,
                  "a path is relative to the file that has it; only .js and .json may be left off");
    } else {
        explain_missing_package(loader, error, visit, kind, found);
    }
    return error;
}
