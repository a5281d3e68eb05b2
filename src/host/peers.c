#include "host/peers.h"

#include "base/path.h"
#include "packages/manager.h"
#include "packages/semver.h"

const char *peers_command_in(Host *host, const char *directory, const char *command) {
    const char *place = manager_directory(&host->finder, directory);
    if (!command || path_equal(place, manager_directory(&host->finder, host->cwd)))
        return command;
    return str_format(host->arena, "in %s, run: %s", host_show(host, place), command);
}

// Yarn's and pnpm's stores are shared by projects, so the path of a package in one does not say
// which project is the user's.
const char *peers_project_of(const Host *host, const Package *dependent) {
    if (dependent->installed && (host->plug_and_play || strstr(dependent->directory, "/.pnpm/")))
        return host->cwd;
    return dependent->directory;
}

static void advise(Host *host, Diagnostic *diagnostic, const Package *dependent, const char *name,
                   const char *range, const Package *used) {
    Arena *arena = host->arena;
    const char *directory = peers_project_of(host, dependent);
    diag_note(diagnostic, "Cause: %s needs %s %s, and %s is installed.",
              package_label(arena, dependent), name, range, used ? used->version : "none");
    const char *install = peers_command_in(
        host, directory, manager_add_range_command(&host->finder, directory, name, range));
    if (!install)
        install = str_format(arena, "install a version of %s in that range", name);
    if (used)
        diag_help(diagnostic, "%s; or use a version of %s that takes %s", install, dependent->name,
                  package_label(arena, used));
    else
        diag_help(diagnostic, "%s", install);
    diagnostic->help_is_outside = true;
}

static const Value *peers_of(const Package *package) {
    if (!package || !package->name)
        return NULL;
    return value_get(package->manifest, "peerDependencies");
}

bool peers_explain_version(Host *host, Diagnostic *diagnostic, const Package *dependent,
                           const Package *used) {
    if (!used || !used->name)
        return false;
    const char *range = value_get_text(peers_of(dependent), used->name);
    if (!range || semver_satisfies(used->version, range) != RANGE_UNMET)
        return false;
    advise(host, diagnostic, dependent, used->name, range, used);
    return true;
}

// A package with "exports" may have no entry that require() takes, so its folder counts too.
const Package *peers_find(Host *host, const Package *dependent, const char *name) {
    const char *file = host_find(host, dependent->directory, name, false)->path;
    for (const char *at = dependent->directory; !file && at && !host->plug_and_play;
         at = path_up(host->arena, at)) {
        const char *folder =
            path_join(host->arena, path_join(host->arena, at, "node_modules"), name);
        file = fs_real_path(&host->fs, path_resolve(host->arena, folder, "package.json"));
    }
    if (!file)
        return NULL;
    return host_package(host, file);
}

bool peers_explain_all(Host *host, Diagnostic *diagnostic, const Package *dependent) {
    const Value *peers = peers_of(dependent);
    bool explained = false;
    for (size_t i = value_count(peers); i-- > 0;) {
        const char *name = peers->items[i].key, *range = value_text(peers->items[i].value);
        if (!name || !range)
            continue;
        const Package *used = peers_find(host, dependent, name);
        const Value *meta = value_get(value_get(dependent->manifest, "peerDependenciesMeta"), name);
        // Whoever runs this tool without ESLint knows that it is missing.
        bool is_missed =
            !used && !value_truthy(value_get(meta, "optional")) && !str_eq(name, "eslint");
        if (is_missed)
            advise(host, diagnostic, dependent, name, range, NULL);
        explained |= is_missed || peers_explain_version(host, diagnostic, dependent, used);
    }
    return explained;
}
