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
    const char *const *key = WORDS("name", "version", "type", "main", "exports", "imports",
                                   "dependencies", "devDependencies", "peerDependencies",
                                   "peerDependenciesMeta", "eslintIgnore", "volta", "devEngines");
    for (; *key; key++)
        if (value_get(whole, *key))
            value_set(arena, kept, *key, value_copy(arena, value_get(whole, *key)));
    return kept;
}

const Manifest *manifest_parse(Arena *arena, const char *directory, Source *source) {
    Manifest *manifest = NEW(arena, Manifest);
    *manifest = (Manifest){.directory = directory, .source = source};
    Diagnostics *problems = diagnostics_new(arena);
    Arena *scratch = arena_child(arena);
    const Value *whole = json_read(scratch, source, problems);
    if (!whole)
        manifest->problem = LAST(problems->list);
    else if (strstr(source->path, "/node_modules/") || !value_is(whole, VALUE_OBJECT))
        manifest->value = copy_useful_keys(arena, whole);
    else
        manifest->value = value_copy(arena, whole);
    arena_free(scratch);
    return manifest;
}

// NULL when the file cannot be read.
static Source *read_source(Fs *fs, Arena *arena, const char *path) {
    Arena *scratch = arena_child(arena);
    Buffer bytes = {.arena = scratch};
    Source *source = NULL;
    if (fs_read(fs, path, LIMIT_FILE_BYTES, &bytes) == 0)
        source = encoding_decode(arena, path, &bytes, diagnostics_new(arena));
    arena_free(scratch);
    return source;
}

const Manifest *finder_manifest(Finder *finder, const char *directory) {
    Arena *arena = finder->arena;
    const char *path = path_join(arena, directory, "package.json");
    if (fs_kind(finder->fs, path) != FS_FILE)
        return NULL;
    const Manifest *manifest = map_get(&finder->manifests, path);
    if (manifest)
        return manifest;
    Source *source = read_source(finder->fs, arena, path);
    if (!source)
        return NULL;
    manifest = manifest_parse(arena, directory, source);
    map_put(arena, &finder->manifests, path, manifest);
    return manifest;
}

const Value *finder_manifest_value(Finder *finder, const char *directory) {
    const Manifest *manifest = finder_manifest(finder, directory);
    return manifest ? manifest->value : NULL;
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
