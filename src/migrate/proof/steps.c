#include "migrate/proof/steps.h"

#include "base/path.h"
#include "migrate/installed.h"
#include "migrate/proof/proof.h"
#include "migrate/proof/scripts.h"
#include "packages/known.h"
#include "packages/manager.h"
#include "packages/semver.h"

#include <stdlib.h>

#define FIRST_FLAT_ESLINT "8.57.1"

// With the version that the proof was made with, since another may set other rules or globals.
static const char *with_version(const Migration *m, const char *name) {
    const Package *package = installed_lender(m, name).package;
    if (installed_has(m, name))
        package = host_package(m->host, installed_import(m, name));
    const char *version = package ? package->version : NULL;
    if (!version && str_eq(name, "@eslint/js")) { // its versions are those of ESLint
        long major = OLDEST_ESLINT;
        if (core_version(m->core) && strtol(core_version(m->core), NULL, 10) > major)
            major = strtol(core_version(m->core), NULL, 10);
        version = str_format(m->arena, "%ld", major);
    }
    if (!version && str_eq(name, "globals"))
        version = ESLINT_8_GLOBALS;
    if (version)
        return str_concat(m->arena, name, "@", version);
    return name;
}

Strings chores_missing(const Migration *m, const Draft *draft) {
    Strings missing = {0};
    for (size_t i = 0; i < draft->packages.count; i++)
        if (!installed_has(m, draft->packages.items[i]))
            PUSH(m->arena, missing, with_version(m, draft->packages.items[i]));
    strings_sort(missing);
    return missing;
}

Value *chores_describe_command(const Migration *m, Strings packages, bool removes) {
    if (!packages.count)
        return value_new(m->arena, VALUE_NULL);
    Value *out = value_new(m->arena, VALUE_OBJECT);
    value_set(m->arena, out, "packages", value_strings(m->arena, packages));
    const char *names = strings_join(m->arena, packages, " "), *command;
    if (removes)
        command = manager_remove_command(&m->host->finder, m->home, names);
    else
        command = manager_add_command(&m->host->finder, m->home, names);
    value_set_text(m->arena, out, "command", command);
    return out;
}

static bool declares(const Value *manifest, const char *name) {
    return value_get(value_get(manifest, "devDependencies"), name) ||
           value_get(value_get(manifest, "dependencies"), name);
}

static const Value *own_manifest(const Migration *m) {
    return host_manifest(m->host, manager_directory(&m->host->finder, m->home));
}

Strings chores_to_add(const Migration *m, const Draft *draft) {
    const Value *manifest = own_manifest(m);
    Strings packages = {0};
    bool is_too_old =
        core_version(m->core) && semver_satisfies(core_version(m->core), ">=8.57") == RANGE_UNMET;
    if (is_too_old)
        PUSH(m->arena, packages, "eslint@" FIRST_FLAT_ESLINT);
    for (size_t i = 0; i < draft->packages.count; i++) {
        const char *name = draft->packages.items[i];
        if ((!declares(manifest, name) || !installed_has(m, name)) &&
            !(is_too_old && str_eq(name, "eslint")))
            PUSH(m->arena, packages, with_version(m, name));
    }
    strings_sort(packages);
    return packages;
}

static bool is_in(const Migration *m, const char *file, const char *package) {
    return file && str_eq(host_package(m->host, file)->name, package);
}

// Whether a config that is still loaded as an eslintrc, or by a snapshot, may need the package.
static bool is_needed_by_name(const Migration *m, const char *package) {
    for (size_t i = 0; i < m->extended.count; i++) {
        const Extended *extended = m->extended.items[i].value;
        for (size_t j = 0; extended->form != FORM_PRESET && j < extended->layers.count; j++) {
            const Entry *entry = &extended->layers.items[j]->entry;
            const Package *own = entry->origin->package;
            bool uses = is_in(m, entry->parser.file, package) ||
                        is_in(m, entry->origin->file, package) ||
                        (own && value_get(value_get(own->manifest, "peerDependencies"), package));
            for (size_t k = 0; k < entry->plugins.count; k++)
                uses |= is_in(m, entry->plugins.items[k].plugin->entry, package);
            if (uses)
                return true;
        }
    }
    return false;
}

Strings chores_to_remove(const Migration *m, const Draft *draft) {
    const Value *manifest = own_manifest(m);
    Strings packages = {0};
    for (const KnownPackage *known = known_packages; known->name; known++) {
        const char *name = known->name;
        bool is_replaced =
            known->only_patches_eslintrc ||
            (known->flat_package && strings_have(draft->packages, known->flat_package));
        // Settings and parser options can name a parser, and then it is looked up by that name.
        if (is_replaced && declares(manifest, name) && !strstr(draft->config, name) &&
            !is_needed_by_name(m, name))
            PUSH(m->arena, packages, name);
    }
    return packages;
}

static bool is_still_extended(const Migration *m, const char *file) {
    for (size_t i = 0; i < m->extended.count; i++) {
        const Extended *extended = m->extended.items[i].value;
        for (size_t j = 0; extended->form == FORM_COMPAT && j < extended->layers.count; j++)
            if (str_eq(visit_of(extended->layers.items[j]->entry.origin)->file->real_path, file))
                return true;
    }
    return false;
}

Strings chores_replaced_files(const Migration *m) {
    const char *real_home = host_real_path(m->host, m->home);
    Strings files = {0};
    for (size_t i = 0; i < m->applications.count; i++) {
        const char *file = m->applications.items[i].key;
        const char *below = *file ? path_below(real_home, file) : NULL;
        if (below && !is_still_extended(m, file))
            PUSH(m->arena, files, path_join(m->arena, m->home, below));
    }
    const char *ignore_file = path_join(m->arena, m->home, ".eslintignore");
    if (fs_kind(&m->host->fs, ignore_file) == FS_FILE)
        PUSH(m->arena, files, ignore_file);
    if (value_get(host_manifest(m->host, m->home), "eslintIgnore"))
        strings_add_once(m->arena, &files, path_join(m->arena, m->home, "package.json"));
    strings_sort(files);
    return files;
}

static void add_file(const Migration *m, Value *list, const char *file, const char *key) {
    Value *out = value_add(m->arena, list, NULL, VALUE_OBJECT);
    value_set_text(m->arena, out, "file", host_show(m->host, file));
    value_set_text(m->arena, out, "key", key);
}

void chores_describe_files(const Migration *m, Strings files, Value *list) {
    for (size_t i = 0; i < files.count; i++) {
        const char *file = files.items[i], *directory = path_parent(m->arena, file);
        bool is_ignore_file = str_eq(path_name(file), ".eslintignore");
        bool must_stay = m->proof->needs_eslintrc && !is_ignore_file;
        if (!str_eq(path_name(file), "package.json")) {
            if (!must_stay)
                add_file(m, list, file, NULL);
            continue;
        }
        const Value *manifest = host_manifest(m->host, directory);
        if (value_get(manifest, "eslintConfig") && !must_stay)
            add_file(m, list, file, "eslintConfig");
        if (value_get(manifest, "eslintIgnore") && path_equal(directory, m->home))
            add_file(m, list, file, "eslintIgnore");
    }
}
