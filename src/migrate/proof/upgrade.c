#include "migrate/proof/upgrade.h"

#include "base/path.h"
#include "generate/compat.h"
#include "migrate/proof/proof.h"
#include "migrate/proof/releases.h"
#include "packages/manager.h"
#include "packages/semver.h"

#include <stdlib.h>

enum { MOST_DEPTH = 4, MOST_NAMED = 10 };

typedef struct {
    const Migration *migration;
    Arena *arena;
    Host *host;
    UpgradeRequest request;
    Upgrade upgrade;
    Strings overrides; // "overrides.PACKAGE.PEER=VERSION", as `npm pkg set` takes them
} Upgrader;

// One package of the workspace.
typedef struct {
    const char *directory;
    Strings names; // of the packages that it depends on
    Map versions;  // what to install there, by name
} Dependent;

static const char *peer_range(const Package *package, const char *name) {
    return value_get_text(value_get(package->manifest, "peerDependencies"), name);
}

// `wanted` is as it is installed: "9", "^8.15.0" or "8.57.1". The newest such release is meant.
static bool leaves_out(Arena *arena, const char *range, const char *wanted) {
    if (*wanted == '^' || !strchr(wanted, '.'))
        wanted = str_format(arena, "%ld.999.0", strtol(wanted + strspn(wanted, "^"), NULL, 10));
    return range && semver_satisfies(wanted, range) == RANGE_UNMET;
}

static const char *eslint_version(const Upgrader *upgrader) {
    if (upgrader->request.eslint == OLDEST_ESLINT)
        return FIRST_FLAT_ESLINT;
    return str_format(upgrader->arena, "%d", upgrader->request.eslint);
}

// The package itself, or one of the ESLint packages that it brings.
static const Package *find_cause(Upgrader *upgrader, const Package *package, int depth) {
    if (leaves_out(upgrader->arena, peer_range(package, "eslint"), eslint_version(upgrader)))
        return package;
    Strings names = value_keys(upgrader->arena, value_get(package->manifest, "dependencies"));
    if (depth == MOST_DEPTH || strings_have(names, "eslint") || str_eq(package->name, "eslint"))
        return NULL;
    for (size_t i = 0; i < names.count; i++) {
        const Package *inner = NULL;
        if (strstr(names.items[i], "eslint"))
            inner = workspace_installed(upgrader->host, package->directory, names.items[i]);
        const Package *cause = inner ? find_cause(upgrader, inner, depth + 1) : NULL;
        if (cause)
            return cause;
    }
    return NULL;
}

static bool is_older(Arena *arena, const Package *package, const char *least) {
    return least && *least && package->version &&
           semver_satisfies(package->version, str_concat(arena, ">=", least, "")) == RANGE_UNMET;
}

static bool has_same_major(const Package *package, const char *least) {
    return strtol(package->version, NULL, 10) == strtol(least, NULL, 10);
}

// A range that the installed version does not meet, so that no package manager keeps that.
static const char *version_from(Arena *arena, const Package *package, const char *least) {
    if (has_same_major(package, least))
        return str_concat(arena, "^", least, "");
    return str_slice(arena, least, strcspn(least, "."));
}

static bool is_named_by(const char *name, const char *pattern) {
    return str_eq(name, pattern) || (str_ends(pattern, "/") && str_starts(name, pattern));
}

// Each of `companions` is a name or a scope, followed by its own least version or else kept at
// `version`.
static void add_companions(Upgrader *upgrader, Dependent *dependent, const char *companions,
                           const char *version) {
    Arena *arena = upgrader->arena;
    Strings wanted = str_split(arena, companions ? companions : "", ' ');
    for (size_t i = 0; i < wanted.count; i++) {
        const char *pattern = wanted.items[i], *at = strchr(pattern + 1, '@');
        if (at)
            pattern = str_slice(arena, pattern, (size_t)(at - pattern));
        for (size_t j = 0; j < dependent->names.count; j++) {
            const char *name = dependent->names.items[j];
            if (!is_named_by(name, pattern) || map_get(&dependent->versions, name))
                continue;
            const Package *package =
                workspace_installed(upgrader->host, dependent->directory, name);
            if (!at)
                map_put(arena, &dependent->versions, name, version);
            else if (package && is_older(arena, package, at + 1))
                map_put(arena, &dependent->versions, name, version_from(arena, package, at + 1));
        }
    }
}

static void note_blocker(Upgrader *upgrader, Blocker blocker) {
    for (size_t i = 0; i < upgrader->upgrade.blockers.count; i++)
        if (str_eq(upgrader->upgrade.blockers.items[i].name, blocker.name))
            return;
    PUSH(upgrader->arena, upgrader->upgrade.blockers, blocker);
}

// An open range such as ">=5" promises nothing, so the known releases decide then.
static bool is_known_too_old(const Upgrader *upgrader, const Package *package, const char *least) {
    return is_older(upgrader->arena, package, least) && peer_range(package, "eslint") &&
           (has_same_major(package, least) ||
            compat_declared_support(package, upgrader->request.eslint) != SUPPORT_YES);
}

static void examine(Upgrader *upgrader, Dependent *dependent, const char *name) {
    int eslint = upgrader->request.eslint;
    const Package *package = workspace_installed(upgrader->host, dependent->directory, name);
    if (!package || !package->installed ||
        !(strstr(name, "eslint") || peer_range(package, "eslint")))
        return;
    const Releases *releases = releases_of(name);
    const char *least = releases_least(releases, eslint);
    Blocker blocker = {.name = name, .package = package, .cause = find_cause(upgrader, package, 0)};
    if (!blocker.cause && !is_known_too_old(upgrader, package, least))
        return;
    // The newest release may not run on ESLint 8, and would change what is being proven.
    if (is_older(upgrader->arena, package, least))
        blocker.version = version_from(upgrader->arena, package, least);
    else if (!least && eslint > OLDEST_ESLINT)
        blocker.version = "latest";
    note_blocker(upgrader, blocker);
    if (!blocker.version || !least)
        strings_add_once(
            upgrader->arena, &upgrader->overrides,
            str_format(upgrader->arena, "overrides.%s.eslint=%s", name, eslint_version(upgrader)));
    if (releases->caveat && eslint > OLDEST_ESLINT)
        strings_add_once(upgrader->arena, &upgrader->upgrade.notes, releases->caveat);
    if (!blocker.version)
        return;
    map_put(upgrader->arena, &dependent->versions, name, blocker.version);
    add_companions(upgrader, dependent, releases->family, blocker.version);
    if (eslint > OLDEST_ESLINT)
        add_companions(upgrader, dependent, releases->needs, NULL);
}

// npm also refuses to upgrade a package past the peer range of one that stays.
static void override_other_peers(Upgrader *upgrader, const Dependent *dependent) {
    Arena *arena = upgrader->arena;
    for (size_t i = 0; i < dependent->names.count; i++) {
        const char *name = dependent->names.items[i];
        const Package *package = workspace_installed(upgrader->host, dependent->directory, name);
        if (!package || !package->installed || map_get(&dependent->versions, name))
            continue;
        for (size_t j = 0; j < dependent->versions.count; j++) {
            const char *peer = dependent->versions.items[j].key,
                       *version = dependent->versions.items[j].value;
            if (!str_eq(version, "latest") && leaves_out(arena, peer_range(package, peer), version))
                strings_add_once(arena, &upgrader->overrides,
                                 str_format(arena, "overrides.%s.%s=%s", name, peer,
                                            version + strspn(version, "^")));
        }
    }
}

// npm and pnpm install a config's peers by themselves, and keep them at their first versions.
static void add_undeclared_peers(Upgrader *upgrader, Dependent *dependent) {
    for (size_t i = 0; i < dependent->names.count; i++) {
        const char *name = dependent->names.items[i];
        const Package *package = NULL;
        if (strstr(name, "eslint-config"))
            package = workspace_installed(upgrader->host, dependent->directory, name);
        if (!package || !package->installed)
            continue;
        Strings peers =
            value_keys(upgrader->arena, value_get(package->manifest, "peerDependencies"));
        for (size_t j = 0; j < peers.count; j++)
            if (strstr(peers.items[j], "eslint") && !str_eq(peers.items[j], "eslint"))
                strings_add_once(upgrader->arena, &dependent->names, peers.items[j]);
    }
}

static Dependent read_dependent(Upgrader *upgrader, const char *directory, bool is_root) {
    Arena *arena = upgrader->arena;
    const UpgradeRequest *request = &upgrader->request;
    Dependent dependent = {.directory = directory};
    Strings declared = workspace_declared(upgrader->host, directory);
    for (size_t i = 0; i < declared.count; i++)
        if (!is_root || !strings_have(request->removed, declared.items[i]))
            PUSH(arena, dependent.names, declared.items[i]);
    for (size_t i = 0; is_root && i < request->added.count; i++)
        strings_add_once(arena, &dependent.names, request->added.items[i]);
    add_undeclared_peers(upgrader, &dependent);
    return dependent;
}

// npm refuses a version that the peer range of one of the project's own packages leaves out.
// Installing the version in that package rewrites the range.
static bool has_old_peer(const Upgrader *upgrader, const char *directory) {
    const Value *peers = value_get(host_manifest(upgrader->host, directory), "peerDependencies");
    return manager_is_npm(&upgrader->host->finder, directory) &&
           leaves_out(upgrader->arena, value_get_text(peers, "eslint"), eslint_version(upgrader));
}

static Strings packages_for(Upgrader *upgrader, const char *directory, bool is_root) {
    Arena *arena = upgrader->arena;
    Dependent dependent = read_dependent(upgrader, directory, is_root);
    if (upgrader->request.eslint) {
        if (is_root || strings_have(dependent.names, "eslint") || has_old_peer(upgrader, directory))
            map_put(arena, &dependent.versions, "eslint", eslint_version(upgrader));
        for (size_t i = 0; i < dependent.names.count; i++)
            if (!str_eq(dependent.names.items[i], "eslint"))
                examine(upgrader, &dependent, dependent.names.items[i]);
        override_other_peers(upgrader, &dependent);
    }
    Strings packages = {0}, adding = upgrader->request.adding;
    for (size_t i = 0; i < dependent.versions.count; i++)
        PUSH(arena, packages,
             str_concat(arena, dependent.versions.items[i].key, "@",
                        dependent.versions.items[i].value));
    for (size_t i = 0; is_root && i < adding.count; i++) {
        const char *name = str_slice(arena, adding.items[i], 1 + strcspn(adding.items[i] + 1, "@"));
        if (!map_get(&dependent.versions, name))
            PUSH(arena, packages, adding.items[i]);
    }
    strings_sort(packages);
    return packages;
}

static void add_notes(Upgrader *upgrader, bool has_overrides) {
    Arena *arena = upgrader->arena;
    Strings staying = {0}, guessed = {0};
    for (size_t i = 0; i < upgrader->upgrade.blockers.count; i++) {
        const Blocker *blocker = &upgrader->upgrade.blockers.items[i];
        if (!blocker->version)
            PUSH(arena, staying, blocker->name);
        else if (str_eq(blocker->version, "latest"))
            PUSH(arena, guessed, blocker->name);
    }
    if (staying.count)
        PUSH(arena, upgrader->upgrade.notes,
             str_format(arena,
                        "No release of %s for ESLint %d is known, so what is installed stays.",
                        strings_list(arena, staying, "or", MOST_NAMED), upgrader->request.eslint));
    if (guessed.count)
        PUSH(arena, upgrader->upgrade.notes,
             str_format(arena, "\"latest\" is a guess for %s.",
                        strings_list(arena, guessed, "and", MOST_NAMED)));
    if (has_overrides)
        PUSH(arena, upgrader->upgrade.notes,
             "The overrides keep npm from refusing a version that a peer range leaves out.");
}

Upgrade upgrade_find(const Migration *migration, UpgradeRequest request) {
    Arena *arena = migration->arena;
    Finder *finder = &migration->host->finder;
    const Workspace *workspace = &migration->proof->workspace;
    Upgrader upgrader = {.migration = migration,
                         .arena = arena,
                         .host = migration->host,
                         .request = request,
                         .upgrade = {.eslint = request.eslint}};
    MemberInstalls installs = {0};
    for (size_t i = 0; i < workspace->members.count; i++) {
        MemberInstall install = {workspace->members.items[i],
                                 packages_for(&upgrader, workspace->members.items[i], i == 0)};
        if (install.packages.count)
            PUSH(arena, installs, install);
        for (size_t j = 0; j < install.packages.count; j++)
            strings_add_once(arena, &upgrader.upgrade.packages, install.packages.items[j]);
    }
    upgrader.upgrade.commands =
        manager_install_commands(finder, workspace->root, installs, upgrader.overrides);
    add_notes(&upgrader, upgrader.overrides.count && manager_is_npm(finder, workspace->root));
    return upgrader.upgrade;
}

const char *upgrade_command_for(const Migration *migration, const Package *package, int eslint) {
    const char *least = releases_least(releases_of(package->name), eslint);
    if (!package->installed || !is_older(migration->arena, package, least) ||
        !has_same_major(package, least))
        return NULL;
    return manager_add_range_command(&migration->host->finder, migration->home, package->name,
                                     version_from(migration->arena, package, least));
}
