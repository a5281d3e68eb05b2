// Reads each package.json once.
#include "packages/lookup.h"

#include "base/bounds.h"
#include "base/fs.h"
#include "base/path.h"
#include "syntax/encoding.h"
#include "syntax/json_read.h"

// A run reads the package.json of many installed packages, and needs little of each.
static Value *copy_useful_keys(Arena *arena, const Value *whole) {
    Value *kept = value_new(arena, VALUE_OBJECT);
    const char *const *key =
        WORDS("name", "version", "type", "main", "exports", "imports", "dependencies",
              "devDependencies", "peerDependencies", "peerDependenciesMeta", "eslintIgnore");
    for (; *key; key++)
        if (value_get(whole, *key))
            value_set(arena, kept, *key, value_copy(arena, value_get(whole, *key)));
    return kept;
}

// NULL when the file cannot be read.
static Manifest *read_manifest(Fs *fs, Arena *arena, const char *path) {
    Arena *scratch = arena_child(arena);
    Buffer bytes = {.arena = scratch};
    Manifest *manifest = NULL;
    if (fs_read(fs, path, LIMIT_FILE_BYTES, &bytes) == 0) {
        manifest = NEW(arena, Manifest);
        Diagnostics *problems = diagnostics_new(arena);
        manifest->source = encoding_decode(arena, path, &bytes, problems);
        const Value *whole = json_read(scratch, manifest->source, problems);
        if (!whole)
            manifest->problem = LAST(problems->list);
        else if (strstr(path, "/node_modules/") || !value_is(whole, VALUE_OBJECT))
            manifest->value = copy_useful_keys(arena, whole);
        else
            manifest->value = value_copy(arena, whole);
    }
    arena_free(scratch);
    return manifest;
}

const Manifest *finder_manifest(Finder *finder, const char *directory) {
    Arena *arena = finder->arena;
    const char *path = path_join(arena, directory, "package.json");
    if (fs_kind(finder->fs, path) != FS_FILE)
        return NULL;
    Manifest *manifest = map_get(&finder->manifests, path);
    if (manifest)
        return manifest;
    manifest = read_manifest(finder->fs, arena, path);
    if (!manifest)
        return NULL;
    manifest->directory = directory;
    map_put(arena, &finder->manifests, path, manifest);
    return manifest;
}

const Manifest *finder_scope(Finder *finder, const char *directory) {
    for (; directory && !str_eq(path_name(directory), "node_modules");
         directory = path_up(finder->arena, directory)) {
        const Manifest *manifest = finder_manifest(finder, directory);
        if (manifest)
            return manifest;
    }
    return NULL;
}
