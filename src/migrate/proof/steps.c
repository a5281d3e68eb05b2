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
static const char *with_version(const Migration *migration, const char *name) {
    const Package *package = installed_with_eslint(migration, name).package;
    if (installed_has(migration, name))
        package = host_package(migration->host, installed_import(migration, name));
    const char *version = package ? package->version : NULL;
    if (!version && str_eq(name, "@eslint/js")) { // its versions are those of ESLint
        long major = OLDEST_ESLINT;
        if (core_version(migration->core) &&
            strtol(core_version(migration->core), NULL, 10) > major)
            major = strtol(core_version(migration->core), NULL, 10);
        version = str_format(migration->arena, "%ld", major);
    }
    if (!version && str_eq(name, "globals"))
        version = ESLINT_8_GLOBALS;
    if (version)
        return str_concat(migration->arena, name, "@", version);
    return name;
}

Strings steps_missing_packages(const Migration *migration, const Draft *draft) {
    Strings missing = {0};
    for (size_t i = 0; i < draft->packages.count; i++)
        if (!installed_has(migration, draft->packages.items[i]))
            PUSH(migration->arena, missing, with_version(migration, draft->packages.items[i]));
    strings_sort(missing);
    return missing;
}

Value *steps_describe_command(const Migration *migration, Strings packages, bool removes) {
    if (!packages.count)
        return value_new(migration->arena, VALUE_NULL);
    Value *out = value_new(migration->arena, VALUE_OBJECT);
    value_set(migration->arena, out, "packages", value_strings(migration->arena, packages));
    const char *names = strings_join(migration->arena, packages, " "), *command;
    if (removes)
        command = manager_remove_command(&migration->host->finder, migration->home, names);
    else
        command = manager_add_command(&migration->host->finder, migration->home, names);
    value_set_text(migration->arena, out, "command", command);
    return out;
}

static bool declares(const Value *manifest, const char *name) {
    return value_get(value_get(manifest, "devDependencies"), name) ||
           value_get(value_get(manifest, "dependencies"), name);
}

static const Value *own_manifest(const Migration *migration) {
    return host_manifest(migration->host,
                         manager_directory(&migration->host->finder, migration->home));
}

Strings steps_packages_to_add(const Migration *migration, const Draft *draft) {
    const Value *manifest = own_manifest(migration);
    Strings packages = {0};
    bool is_too_old = core_version(migration->core) &&
                      semver_satisfies(core_version(migration->core), ">=8.57") == RANGE_UNMET;
    if (is_too_old)
        PUSH(migration->arena, packages, "eslint@" FIRST_FLAT_ESLINT);
    for (size_t i = 0; i < draft->packages.count; i++) {
        const char *name = draft->packages.items[i];
        if ((!declares(manifest, name) || !installed_has(migration, name)) &&
            !(is_too_old && str_eq(name, "eslint")))
            PUSH(migration->arena, packages, with_version(migration, name));
    }
    strings_sort(packages);
    return packages;
}

static bool is_in(const Migration *migration, const char *file, const char *package) {
    return file && str_eq(host_package(migration->host, file)->name, package);
}

// Whether a config that is still loaded as an eslintrc, or by a snapshot, may need the package.
static bool is_needed_by_name(const Migration *migration, const char *package) {
    for (size_t i = 0; i < migration->extended.count; i++) {
        const Extended *extended = migration->extended.items[i].value;
        for (size_t j = 0; extended->form != FORM_PRESET && j < extended->layers.count; j++) {
            const Entry *entry = &extended->layers.items[j]->entry;
            const Package *own = entry->origin->package;
            bool uses = is_in(migration, entry->parser.file, package) ||
                        is_in(migration, entry->origin->file, package) ||
                        (own && value_get(value_get(own->manifest, "peerDependencies"), package));
            for (size_t k = 0; k < entry->plugins.count; k++)
                uses |= is_in(migration, entry->plugins.items[k].plugin->entry, package);
            if (uses)
                return true;
        }
    }
    return false;
}

Strings steps_packages_to_remove(const Migration *migration, const Draft *draft) {
    const Value *manifest = own_manifest(migration);
    Strings packages = {0};
    for (const KnownPackage *known = known_packages; known->name; known++) {
        const char *name = known->name;
        bool is_replaced =
            known->only_patches_eslintrc ||
            (known->flat_package && strings_have(draft->packages, known->flat_package));
        // Settings and parser options can name a parser, and then it is looked up by that name.
        if (is_replaced && declares(manifest, name) && !strstr(draft->config, name) &&
            !is_needed_by_name(migration, name))
            PUSH(migration->arena, packages, name);
    }
    return packages;
}

static bool is_still_extended(const Migration *migration, const char *file) {
    for (size_t i = 0; i < migration->extended.count; i++) {
        const Extended *extended = migration->extended.items[i].value;
        for (size_t j = 0; extended->form == FORM_COMPAT && j < extended->layers.count; j++)
            if (str_eq(visit_of(extended->layers.items[j]->entry.origin)->file->real_path, file))
                return true;
    }
    return false;
}

Strings steps_replaced_files(const Migration *migration) {
    const char *real_home = host_real_path(migration->host, migration->home);
    Strings files = {0};
    for (size_t i = 0; i < migration->applications.count; i++) {
        const char *file = migration->applications.items[i].key;
        const char *below = *file ? path_below(real_home, file) : NULL;
        if (below && !is_still_extended(migration, file))
            PUSH(migration->arena, files, path_join(migration->arena, migration->home, below));
    }
    const char *ignore_file = path_join(migration->arena, migration->home, ".eslintignore");
    if (fs_kind(&migration->host->fs, ignore_file) == FS_FILE)
        PUSH(migration->arena, files, ignore_file);
    if (value_get(host_manifest(migration->host, migration->home), "eslintIgnore"))
        strings_add_once(migration->arena, &files,
                         path_join(migration->arena, migration->home, "package.json"));
    strings_sort(files);
    return files;
}

static void add_file(const Migration *migration, Value *list, const char *file, const char *key) {
    Value *out = value_add(migration->arena, list, NULL, VALUE_OBJECT);
    value_set_text(migration->arena, out, "file", host_show(migration->host, file));
    value_set_text(migration->arena, out, "key", key);
}

void steps_describe_files(const Migration *migration, Strings files, Value *list) {
    for (size_t i = 0; i < files.count; i++) {
        const char *file = files.items[i], *directory = path_parent(migration->arena, file);
        bool is_ignore_file = str_eq(path_name(file), ".eslintignore");
        bool must_stay = migration->proof->needs_eslintrc && !is_ignore_file;
        if (!str_eq(path_name(file), "package.json")) {
            if (!must_stay)
                add_file(migration, list, file, NULL);
            continue;
        }
        const Value *manifest = host_manifest(migration->host, directory);
        if (value_get(manifest, "eslintConfig") && !must_stay)
            add_file(migration, list, file, "eslintConfig");
        if (value_get(manifest, "eslintIgnore") && path_equal(directory, migration->home))
            add_file(migration, list, file, "eslintIgnore");
    }
}
