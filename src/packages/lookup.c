// The functions are named after the steps of "All together" in Node's documentation of modules.
// Each returns true when the search is over, with or without a file.
#include "packages/lookup.h"

#include "base/environment.h"
#include "base/path.h"
#include "packages/naming.h"
#include "packages/node_options.h"

void finder_init(Finder *finder, Arena *arena, Fs *fs, const char *cwd) {
    *finder = (Finder){.arena = arena,
                       .fs = fs,
                       .global_directories = environment_directories(arena, "NODE_PATH", cwd),
                       .conditions = {.module_sync = true}};
    const char *home = environment_home(arena);
    if (home) {
        PUSH(arena, finder->global_directories, path_join(arena, home, ".node_modules"));
        PUSH(arena, finder->global_directories, path_join(arena, home, ".node_libraries"));
    }
    NodeOptions options = node_options_read(arena);
    for (size_t i = 0; i < options.count; i++)
        if (str_eq(options.items[i].name, "--conditions") && options.items[i].value)
            PUSH(arena, finder->conditions.added, options.items[i].value);
}

static bool fail(Lookup *out, LookupStatus status, const Manifest *manifest, const Value *at,
                 const char *reason) {
    out->status = status;
    out->reason = reason;
    out->site = (Site){manifest->source, at ? &at->span : NULL};
    return true;
}

static bool reject_broken(const Manifest *manifest, Lookup *out) {
    if (!manifest || manifest->value)
        return false;
    fail(out, LOOKUP_BAD_MANIFEST, manifest, NULL, manifest->problem->message);
    out->site = manifest->problem->site;
    return true;
}

static bool load_exactly(Finder *finder, const char *path, Lookup *out) {
    const FsNode *real = fs_node(finder->fs, path)->real;
    if (!real || real->kind == FS_DIRECTORY)
        return false;
    out->status = LOOKUP_FOUND;
    out->path = real->path;
    return true;
}

static bool load_with_extension(Finder *finder, const char *path, Lookup *out) {
    static const char *const extensions[] = {".js", ".json", ".node"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (load_exactly(finder, str_concat(finder->arena, path, extensions[i], ""), out))
            return true;
    return false;
}

static bool load_as_file(Finder *finder, const char *path, Lookup *out) {
    return load_exactly(finder, path, out) || load_with_extension(finder, path, out);
}

static bool load_index(Finder *finder, const char *directory, Lookup *out) {
    return load_with_extension(finder, path_join(finder->arena, directory, "index"), out);
}

static bool load_as_directory(Finder *finder, const char *directory, Lookup *out) {
    const Manifest *manifest = finder_manifest(finder, directory);
    if (reject_broken(manifest, out))
        return true;
    if (!manifest)
        return load_index(finder, directory, out);
    const Value *main = value_get(manifest->value, "main");
    if (!main || main->kind != VALUE_STRING || !*main->text)
        return load_index(finder, directory, out);
    const char *target = path_resolve(finder->arena, directory, main->text);
    return load_as_file(finder, target, out) || load_index(finder, target, out) ||
           load_index(finder, directory, out) ||
           fail(out, LOOKUP_MISSING, manifest, main,
                str_format(finder->arena, "its \"main\" file, %s, does not exist", main->text));
}

static bool load_path(Finder *finder, const char *directory, const char *request, Lookup *out) {
    const char *path = path_resolve(finder->arena, directory, request), *name = path_name(request);
    bool directory_only = !*name || str_eq(name, ".") || str_eq(name, "..");
    return (!directory_only && load_as_file(finder, path, out)) ||
           (fs_kind(finder->fs, path) == FS_DIRECTORY && load_as_directory(finder, path, out));
}

static bool package_resolve(Finder *finder, const char *directory, const char *request,
                            Lookup *out);

static bool resolve_esm_match(Finder *finder, const Manifest *manifest, const char *field,
                              const char *subpath, Lookup *out) {
    Arena *arena = finder->arena;
    if (!manifest)
        return false;
    const Value *map = value_get(manifest->value, field);
    if (!map || map->kind == VALUE_NULL)
        return false;
    Export match = exports_resolve(arena, map, subpath, &finder->conditions);
    const char *reason;
    switch (match.status) {
    case EXPORT_FOUND:
        if (!str_starts(match.target, "./"))
            return package_resolve(finder, manifest->directory, match.target, out);
        if (!str_ends(match.target, "/") &&
            load_exactly(finder, path_resolve(arena, manifest->directory, match.target), out))
            return true;
        return fail(
            out, LOOKUP_MISSING, manifest, match.at,
            str_format(arena, "its \"%s\" name %s, which does not exist", field, match.target));
    case EXPORT_NOT_LISTED:
        reason = str_format(arena, "its \"%s\" offer no \"%s\" to require()", field, subpath);
        break;
    case EXPORT_BAD_TARGET:
        reason = str_format(
            arena, "a target in its \"%s\" must start with \"./\" and stay inside the package",
            field);
        break;
    case EXPORT_BAD_MAP:
        reason = str_format(
            arena, "its \"%s\" mix subpaths with conditions, or have a number as a key", field);
        break;
    default: reason = str_format(arena, "\"%s\" is not a valid subpath", subpath);
    }
    return fail(out, LOOKUP_BAD_EXPORTS, manifest, match.at, reason);
}

static const char *subpath_of(Arena *arena, const char *request, const char *package) {
    return str_concat(arena, ".", request + strlen(package), "");
}

static bool load_package_exports(Finder *finder, const char *folder, const char *request,
                                 Lookup *out) {
    const char *package = naming_package(finder->arena, request);
    if (path_name(package)[0] == '.' || strpbrk(package, "\\%"))
        return false;
    const Manifest *manifest =
        finder_manifest(finder, path_resolve(finder->arena, folder, package));
    return reject_broken(manifest, out) ||
           resolve_esm_match(finder, manifest, "exports",
                             subpath_of(finder->arena, request, package), out);
}

static bool load_from_folder(Finder *finder, const char *folder, const char *request, Lookup *out) {
    if (fs_kind(finder->fs, folder) != FS_DIRECTORY)
        return false;
    PUSH(finder->arena, out->searched, folder);
    return load_package_exports(finder, folder, request, out) ||
           load_path(finder, folder, request, out);
}

static bool load_from_folders(Finder *finder, Strings folders, const char *request, Lookup *out) {
    for (size_t i = 0; i < folders.count; i++)
        if (load_from_folder(finder, folders.items[i], request, out))
            return true;
    return false;
}

static bool load_node_modules(Finder *finder, const char *directory, const char *request,
                              Lookup *out) {
    for (; directory; directory = path_up(finder->arena, directory))
        if (!str_eq(path_name(directory), "node_modules") &&
            load_from_folder(finder, path_join(finder->arena, directory, "node_modules"), request,
                             out))
            return true;
    return load_from_folders(finder, finder->global_directories, request, out);
}

static bool load_package_self(Finder *finder, const Manifest *scope, const char *request,
                              Lookup *out) {
    if (!scope)
        return false;
    const char *name = value_get_text(scope->value, "name");
    if (!name || !str_starts(request, name) || !strchr("/", request[strlen(name)]))
        return false;
    return resolve_esm_match(finder, scope, "exports", subpath_of(finder->arena, request, name),
                             out);
}

// The search of ES modules. It ends at the first directory of that name, and guesses no extension
// but a main file's.
static bool package_resolve(Finder *finder, const char *directory, const char *request,
                            Lookup *out) {
    Arena *arena = finder->arena;
    if (load_package_self(finder, finder_scope(finder, directory), request, out))
        return true;
    const char *package = naming_package(arena, request);
    for (; directory; directory = path_up(arena, directory)) {
        const char *folder = path_join(arena, directory, "node_modules");
        const char *home = path_resolve(arena, folder, package);
        if (fs_kind(finder->fs, home) != FS_DIRECTORY)
            continue;
        if (load_package_exports(finder, folder, request, out))
            return true;
        if (str_eq(package, request))
            load_as_directory(finder, home, out);
        else
            load_exactly(finder, path_resolve(arena, folder, request), out);
        return true;
    }
    return true;
}

static bool is_path(const char *request) {
    size_t dots = strspn(request, ".");
    return path_is_absolute(request) ||
           ((dots == 1 || dots == 2) && strchr(OS_WINDOWS ? "/\\" : "/", request[dots]));
}

Lookup finder_import(Finder *finder, const char *directory, const char *request) {
    Lookup out = {.status = LOOKUP_MISSING};
    finder->conditions.importing = true;
    if (request[0] == '#')
        resolve_esm_match(finder, finder_scope(finder, directory), "imports", request, &out);
    else
        package_resolve(finder, directory, request, &out);
    finder->conditions.importing = false;
    return out;
}

Lookup finder_search_folders(Finder *finder, Strings folders, const char *request) {
    Lookup out = {.status = LOOKUP_MISSING};
    if (path_is_absolute(request))
        load_path(finder, path_from_native(finder->arena, request), request, &out);
    else
        load_from_folders(finder, folders, request, &out);
    return out;
}

Lookup finder_search(Finder *finder, const char *directory, const char *request) {
    Lookup out = {.status = LOOKUP_MISSING};
    if (is_path(request))
        load_path(finder, directory, request, &out);
    else if (*request)
        load_node_modules(finder, directory, request, &out);
    return out;
}

Lookup finder_resolve(Finder *finder, const char *directory, const char *request) {
    Lookup out = {.status = LOOKUP_MISSING};
    if (!is_path(request)) {
        const Manifest *scope = finder_scope(finder, directory);
        if (reject_broken(scope, &out) ||
            (request[0] == '#' && resolve_esm_match(finder, scope, "imports", request, &out)) ||
            load_package_self(finder, scope, request, &out))
            return out;
    }
    return finder_search(finder, directory, request);
}
