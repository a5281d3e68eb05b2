#include "migrate/installed.h"

#include "base/path.h"
#include "packages/semver.h"

const Value *installed_globals(const ConfigArray *array, const char *id) {
    const Environment *of_plugin = map_get(&array->environments, id);
    const Install *core = array->core->install;
    if (of_plugin)
        return value_get(of_plugin->definition, "globals");
    if (core)
        return value_get(install_member(core, "environments", id), "globals");
    return NULL;
}

// Any version of `globals` will do, since a config that finds another one uses ESLint's lists.
static bool is_usable(const Migration *migration, const char *name, const char *file) {
    const char *version = host_package(migration->host, file)->version;
    int least = generator_least_major(migration->generator, name);
    if (!least || !version || str_eq(name, "globals"))
        return true;
    return semver_satisfies(version, str_format(migration->arena, ">=%d", least)) != RANGE_UNMET;
}

EslintDependency installed_with_eslint(const Migration *migration, const char *name) {
    const char *from = migration->core->entry;
    // The tables of environments are in @eslint/eslintrc, which has its own copy of `globals`.
    if (from && str_eq(name, "globals"))
        from = host_find(migration->host, path_parent(migration->arena, from), "@eslint/eslintrc",
                         false)
                   ->path;
    if (!from)
        return (EslintDependency){0};
    const char *directory = path_parent(migration->arena, from);
    const char *file = host_find(migration->host, directory, name, false)->path;
    if (!file || !is_usable(migration, name, file))
        return (EslintDependency){0};
    return (EslintDependency){.directory = directory,
                              .package = host_package(migration->host, file)};
}

const char *installed_import(const Migration *migration, const char *request) {
    if (migration->host->plug_and_play)
        return host_find(migration->host, migration->home, request, false)->path;
    return finder_import(&migration->host->finder, migration->home, request).path;
}

bool installed_has(const Migration *migration, const char *name) {
    const char *file = installed_import(migration, name);
    return file && is_usable(migration, name, file);
}

bool installed_eslint_is(const Migration *migration, const char *range) {
    const char *version = core_version(migration->core);
    if (!version)
        return false;
    // A prerelease counts as its release.
    version = str_slice(migration->arena, version, strcspn(version, "-"));
    return semver_satisfies(version, range) == RANGE_MET;
}
