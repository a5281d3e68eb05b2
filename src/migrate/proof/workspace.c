#include "migrate/proof/workspace.h"

#include "base/path.h"
#include "eslintrc/eslintrc.h"
#include "glob/glob.h"
#include "packages/below.h"
#include "packages/manager.h"
#include "syntax/document.h"

enum { MOST_DIRECTORIES = 20000 };

typedef struct {
    Host *host;
    Workspace *workspace;
} FolderSearch;

static bool is_eslintrc(Host *host, const char *directory, const char *name) {
    if (str_eq(name, "package.json"))
        return value_get(host_manifest(host, directory), "eslintConfig") != NULL;
    return eslintrc_format.is_config_name(name);
}

// No directory is wanted, since the search would not go on inside it.
static bool note_folder(void *context, const char *directory, DirectoryEntries entries) {
    const FolderSearch *search = context;
    for (size_t i = 0; i < entries.count; i++) {
        const char *name = entries.items[i].name;
        if (str_among(name, WORDS("package.json", "project.json", "angular.json")))
            strings_add_once(search->host->arena, &search->workspace->folders, directory);
        search->workspace->has_eslintrc |= is_eslintrc(search->host, directory, name);
    }
    return false;
}

static Strings member_patterns(Host *host, const char *root) {
    int error;
    Source *source =
        host_read(host, path_join(host->arena, root, "pnpm-workspace.yaml"), NULL, &error);
    const Value *list = value_get(host_manifest(host, root), "workspaces");
    if (source)
        list = document_read(host->arena, source, DOCUMENT_YAML, diagnostics_new(host->arena));
    if (value_is(list, VALUE_OBJECT))
        list = value_get(list, "packages");
    return value_texts(host->arena, list);
}

static bool is_member(Arena *arena, const char *root, Strings patterns, const char *directory) {
    bool is_listed = false;
    for (size_t i = 0; i < patterns.count; i++) {
        bool excludes = *patterns.items[i] == '!';
        const char *pattern = path_resolve(arena, root, patterns.items[i] + (excludes ? 1 : 0));
        Glob *glob = glob_compile(arena, path_relative(arena, root, pattern), false);
        if (glob && glob_match(glob, path_relative(arena, root, directory)))
            is_listed = !excludes;
    }
    return is_listed;
}

Workspace workspace_find(Host *host, const char *home) {
    Arena *arena = host->arena;
    Workspace workspace = {.root = manager_directory(&host->finder, home)};
    FolderSearch search = {host, &workspace};
    PUSH(arena, workspace.folders, home);
    DirectoryEntries entries = {0};
    fs_list(&host->fs, arena, home, &entries);
    note_folder(&search, home, entries);
    below_find(&host->fs, arena, home,
               (BelowSearch){.most_directories = MOST_DIRECTORIES,
                             .is_wanted = note_folder,
                             .context = &search});
    PUSH(arena, workspace.members, workspace.root);
    Strings patterns = member_patterns(host, workspace.root);
    for (size_t i = 1; i < workspace.folders.count; i++)
        if (is_member(arena, workspace.root, patterns, workspace.folders.items[i]))
            PUSH(arena, workspace.members, workspace.folders.items[i]);
    return workspace;
}

Strings workspace_declared(Host *host, const char *directory) {
    Strings names = {0};
    for (const char *const *key = WORDS("dependencies", "devDependencies"); *key; key++) {
        Strings own = value_keys(host->arena, value_get(host_manifest(host, directory), *key));
        for (size_t i = 0; i < own.count; i++)
            strings_add_once(host->arena, &names, own.items[i]);
    }
    return names;
}

// A package need not let `require` load it or its package.json, so its folder is looked for.
const Package *workspace_installed(Host *host, const char *directory, const char *name) {
    const char *file = NULL;
    if (host->plug_and_play)
        file = host_find(host, directory, name, false)->path;
    const char *inside = str_concat(host->arena, "node_modules/", name, "/package.json");
    for (const char *at = directory; at && !file; at = path_up(host->arena, at))
        file = fs_real_path(&host->fs, path_resolve(host->arena, at, inside));
    const Package *package = file ? host_package(host, file) : NULL;
    return package && package->directory ? package : NULL;
}
