// Explains ESLint 8's error "couldn't determine the plugin uniquely".
#include "eslintrc/verify.h"

#include "base/path.h"

#include <stdlib.h>

typedef struct {
    PluginUse use;
    const Visit *visit;
} PluginDeclaration;

typedef LIST(PluginDeclaration)
    PluginDeclarations; // one for each install, from the last config to the first

static const char *version_of(const PluginDeclaration *declaration) {
    const char *version = declaration->use.plugin->install->package->version;
    return version ? version : "(no version)";
}

static const char *describe_directory(Host *host, const char *directory) {
    switch (fs_kind(&host->fs, path_join(host->arena, directory, ".git"))) {
    case FS_FILE: return "a git worktree or submodule";
    case FS_DIRECTORY: return "a git checkout";
    default: return "a package";
    }
}

// Explains a conflict between two top files that each find plugins from their own directory.
// Returns false if that is not the cause.
static bool explain_cascade(Host *host, Diagnostic *error, const PluginDeclaration *inner,
                            const PluginDeclaration *outer) {
    const Visit *near = visit_of(origin_top(&inner->visit->origin)),
                *far = visit_of(origin_top(&outer->visit->origin));
    if (str_eq(near->plugin_base, far->plugin_base))
        return false;
    if (!near->file->path || !store_is_config_name(path_name(near->file->path)) ||
        !path_below(far->plugin_base, near->plugin_base) ||
        !str_eq(near->match_base, near->plugin_base)) {
        diag_note(error, "Cause: %s and %s each look for plugins from their own directory.",
                  near->origin.step, far->origin.step);
        diag_help(error, "pass --resolve-plugins-relative-to with one directory, or --no-eslintrc");
        return true;
    }
    diag_note(error,
              "Cause: %s is %s inside another project, and its config has no \"root\": true, so "
              "ESLint also applies the ancestor %s.",
              host_show(host, near->plugin_base), describe_directory(host, near->plugin_base),
              far->origin.step);
    diag_help(error, "add \"root\": true to %s", near->origin.step);
    return true;
}

// pnpm keeps one version in two folders of its store only when its peers resolved differently.
static bool are_pnpm_duplicates(const PluginDeclaration *a, const PluginDeclaration *b) {
    const char *first = a->use.plugin->entry, *store = strstr(first, "/.pnpm/");
    return store && str_eq(version_of(a), version_of(b)) &&
           strncmp(first, b->use.plugin->entry, (size_t)(store - first) + strlen("/.pnpm/")) == 0;
}

static void explain_installs(Diagnostic *error, const PluginDeclaration *a,
                             const PluginDeclaration *b) {
    const char *package = a->use.plugin->install->package->name;
    if (!package)
        package = a->use.plugin->name;
    if (strtol(version_of(a), NULL, 10) != strtol(version_of(b), NULL, 10)) {
        diag_note(error, "Cause: the configs depend on two major versions of it.");
        diag_help(error, "move them to one major version (\"overrides\" in package.json can force "
                         "it), or keep both with `eslint-resolve export`");
    } else if (are_pnpm_duplicates(a, b)) {
        diag_note(error,
                  "Cause: pnpm installed one version twice, for different peer dependencies.");
        diag_help(
            error,
            "give its peers one version each, then run `pnpm dedupe`; `pnpm why %s` lists them",
            package);
    } else {
        diag_note(error, "Cause: compatible versions were installed side by side.");
        diag_help(error, "run your package manager's dedupe command");
    }
}

static void report(const Tree *tree, PluginDeclarations declarations, Diagnostics *diagnostics) {
    Host *host = tree->store->host;
    for (size_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i].use.plugin->problem) {
            diag_add(diagnostics, declarations.items[i].use.plugin->problem);
            return;
        }
    }
    if (declarations.count < 2)
        return;
    const PluginDeclaration *last = &declarations.items[0];
    Diagnostic *error =
        DIAG_ERROR(diagnostics, CODE_PLUGIN_CONFLICT, last->use.site,
                   "ESLint 8 cannot determine the plugin \"%s\" uniquely", last->use.plugin->name);
    for (size_t i = declarations.count; i-- > 0;) {
        const PluginDeclaration *declaration = &declarations.items[i];
        const Install *install = declaration->use.plugin->install;
        const char *location = install->package->directory;
        if (!location)
            location = install->entry;
        diag_note(error, "  %s at %s", version_of(declaration), host_show(host, location));
        diag_note(error, "    from %s",
                  strings_join(tree->array.arena,
                               origin_chain(tree->array.arena, &declaration->visit->origin),
                               " > "));
    }
    if (are_pnpm_duplicates(last, &declarations.items[1]) ||
        !explain_cascade(host, error, last, &declarations.items[1]))
        explain_installs(error, last, &declarations.items[1]);
}

void verify_plugin_conflicts(const Tree *tree, const bool *matched, Diagnostics *diagnostics) {
    Map by_name = {0};
    for (size_t i = tree->array.entries.count; i-- > 0;) {
        const Layer *layer = tree_layer(tree, i);
        for (size_t j = 0; entry_applies(&layer->entry, matched) && j < layer->entry.plugins.count;
             j++) {
            PluginUse use = layer->entry.plugins.items[j];
            PluginDeclarations *declarations =
                MAP_ENSURE(tree->array.arena, &by_name, use.plugin->name, PluginDeclarations);
            bool known = false;
            for (size_t k = 0; k < declarations->count; k++)
                known |= str_eq(declarations->items[k].use.plugin->entry, use.plugin->entry);
            if (!known)
                PUSH(tree->array.arena, *declarations, (PluginDeclaration){use, layer->visit});
        }
    }
    for (size_t i = 0; i < by_name.count; i++)
        report(tree, *(PluginDeclarations *)by_name.items[i].value, diagnostics);
}
