#include "migrate/proof/steps.h"

#include "base/path.h"
#include "migrate/installed.h"
#include "migrate/proof/proof.h"
#include "packages/known.h"

#include <stdlib.h>

static bool declares(const Migration *migration, const char *name) {
    return strings_have(workspace_declared(migration->host, migration->proof->workspace.root),
                        name);
}

// With the version that the proof was made with, since another may set other rules or globals.
static const char *with_version(const Migration *migration, const char *name) {
    Arena *arena = migration->arena;
    const Package *package = NULL;
    if (installed_has(migration, name))
        package = host_package(migration->host, installed_import(migration, name));
    // An ESLint that is about to be replaced has its own versions of these.
    bool is_eslints = str_among(name, WORDS("@eslint/js", "@eslint/eslintrc", "globals"));
    if (is_eslints && steps_need_eslint(migration) && !declares(migration, name))
        package = NULL;
    else if (!package)
        package = installed_with_eslint(migration, name).package;
    if (package && package->version)
        return str_concat(arena, name, "@", package->version);
    long major = generator_least_major(migration->generator, name);
    if (str_eq(name, "@eslint/js")) { // its versions are those of ESLint
        major = OLDEST_ESLINT;
        if (installed_eslint_is(migration, ">=9"))
            major = strtol(core_version(migration->core), NULL, 10);
    }
    if (major)
        return str_format(arena, "%s@%ld", name, major);
    return name;
}

Strings steps_missing_packages(const Migration *migration, const Draft *draft) {
    Strings missing = {0};
    for (size_t i = 0; i < draft->packages.count; i++)
        if (!installed_has(migration, draft->packages.items[i]))
            PUSH(migration->arena, missing, draft->packages.items[i]);
    return missing;
}

bool steps_need_eslint(const Migration *migration) {
    if (core_version(migration->core))
        return !installed_eslint_is(migration, ">=8.57");
    return !declares(migration, "eslint");
}

// In a workspace, only the packages may have ESLint. NULL unless one has 9 or later.
static const char *newer_eslint_of_member(const Migration *migration) {
    Strings members = migration->proof->workspace.members;
    for (size_t i = 1; i < members.count; i++) {
        const Package *eslint = workspace_installed(migration->host, members.items[i], "eslint");
        if (eslint && eslint->version && strtol(eslint->version, NULL, 10) > OLDEST_ESLINT)
            return str_concat(migration->arena, "eslint@", eslint->version, "");
    }
    return NULL;
}

Upgrade steps_install(const Migration *migration, const Draft *draft) {
    UpgradeRequest request = {.added = draft->packages};
    const char *newer = core_version(migration->core) ? NULL : newer_eslint_of_member(migration);
    if (steps_need_eslint(migration) && newer)
        PUSH(migration->arena, request.adding, newer);
    else if (steps_need_eslint(migration))
        request.eslint = OLDEST_ESLINT;
    for (size_t i = 0; i < draft->packages.count; i++) {
        const char *name = draft->packages.items[i];
        if (str_eq(name, "eslint") && steps_need_eslint(migration))
            continue;
        if (!declares(migration, name) || !installed_has(migration, name))
            PUSH(migration->arena, request.adding, with_version(migration, name));
    }
    return upgrade_find(migration, request);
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
    Strings packages = {0};
    for (const KnownPackage *known = known_packages; known->name; known++) {
        const char *name = known->name;
        bool is_replaced =
            known->only_patches_eslintrc ||
            (known->flat_package && strings_have(draft->packages, known->flat_package));
        // Settings and parser options can name a parser, and then it is looked up by that name.
        if (is_replaced && declares(migration, name) && !strstr(draft->config, name) &&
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
    Strings adopted = migration->proof->ignore_files;
    for (size_t i = 0; i < adopted.count; i++)
        if (str_eq(path_name(adopted.items[i]), ".eslintignore"))
            strings_add_once(migration->arena, &files, adopted.items[i]);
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
