// Reads each package.json once.
#include "packages/lookup.h"

#include "base/bounds.h"
#include "base/file.h"
#include "base/path.h"
#include "syntax/encoding.h"
#include "syntax/json_read.h"

// Most of a package.json is of no use here, and a run reads many.
static Manifest *read_manifest(Arena *arena, const char *path) {
    static const char *const useful[] = {"name",
                                         "version",
                                         "type",
                                         "main",
                                         "exports",
                                         "imports",
                                         "dependencies",
                                         "devDependencies",
                                         "peerDependencies",
                                         "peerDependenciesMeta",
                                         "eslintIgnore",
                                         NULL};
    Arena *scratch = arena_child(arena);
    Buffer bytes = {.arena = scratch};
    Manifest *manifest =
        file_read(path, LIMIT_FILE_BYTES, &bytes) == 0 ? NEW(arena, Manifest) : NULL;
    if (manifest) {
        Diagnostics *problems = diagnostics_new(arena);
        manifest->source = encoding_decode(arena, path, &bytes, problems);
        const Value *whole = json_read(scratch, manifest->source, problems);
        Value *kept = whole ? value_new(arena, VALUE_OBJECT) : NULL;
        for (const char *const *key = useful; *key; key++)
            if (value_get(whole, *key))
                value_set(arena, kept, *key, value_copy(arena, value_get(whole, *key)));
        manifest->value = kept;
        manifest->problem = whole ? NULL : LAST(problems->list);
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
    manifest = read_manifest(arena, path);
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
