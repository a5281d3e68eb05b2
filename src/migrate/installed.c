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
static bool is_usable(const Migration *m, const char *name, const char *file) {
    const char *version = host_package(m->host, file)->version;
    int least = generator_least_major(m->exporter, name);
    if (!least || !version || str_eq(name, "globals"))
        return true;
    return semver_satisfies(version, str_format(m->arena, ">=%d", least)) != RANGE_UNMET;
}

Lender installed_lender(const Migration *m, const char *name) {
    const char *from = m->core->entry;
    // The tables of environments are in @eslint/eslintrc, which has its own copy of `globals`.
    if (from && str_eq(name, "globals"))
        from = host_find(m->host, path_parent(m->arena, from), "@eslint/eslintrc", false)->path;
    if (!from)
        return (Lender){0};
    const char *directory = path_parent(m->arena, from);
    const char *file = host_find(m->host, directory, name, false)->path;
    if (!file || !is_usable(m, name, file))
        return (Lender){0};
    return (Lender){.directory = directory, .package = host_package(m->host, file)};
}

const char *installed_import(const Migration *m, const char *request) {
    if (m->host->plug_and_play)
        return host_find(m->host, m->home, request, false)->path;
    return finder_import(&m->host->finder, m->home, request).path;
}

bool installed_has(const Migration *m, const char *name) {
    const char *file = installed_import(m, name);
    return file && is_usable(m, name, file);
}
