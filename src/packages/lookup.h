// Node's `require.resolve`, and its search for a package that is imported.
#pragma once

#include "base/fs.h"
#include "diag/diag.h"
#include "packages/exports.h"

// A package.json. That of an installed package has only the keys that copy_useful_keys lists.
typedef struct {
    const char *directory;
    Source *source;
    const Value *value;        // NULL when it cannot be parsed
    const Diagnostic *problem; // why it cannot be parsed, or NULL
} Manifest;

typedef enum {
    LOOKUP_FOUND,
    LOOKUP_MISSING,
    LOOKUP_BAD_EXPORTS,
    LOOKUP_BAD_MANIFEST,
    LOOKUP_FAILED, // the project's own resolver had to be asked, and could not run
} LookupStatus;

typedef struct {
    LookupStatus status;
    const char *path;     // the file's real path
    Strings searched;     // the existing directories in which a package was looked for
    const char *reason;   // what is wrong with a package that is there; NULL if there was none
    Site site;            // the place that `reason` is about
    const Value *failure; // for LOOKUP_FAILED, as an evaluation has it
} Lookup;

typedef struct {
    Arena *arena;
    Fs *fs;
    Strings global_directories; // NODE_PATH, then the folders in HOME
    ExportConditions conditions;
    Map manifests; // by path
} Finder;

void finder_init(Finder *finder, Arena *arena, Fs *fs, const char *cwd);
// What a module in `directory` gets from require.resolve(request).
Lookup finder_resolve(Finder *finder, const char *directory, const char *request);
// The same as require.resolve(request, { paths: [directory] }): no self-reference.
Lookup finder_search(Finder *finder, const char *directory, const char *request);
// The search of these folders alone, as for a module whose `paths` they are.
Lookup finder_search_folders(Finder *finder, Strings folders, const char *request);
// What an ES module in `directory` gets by importing a package's name, or a "#name".
Lookup finder_import(Finder *finder, const char *directory, const char *request);
// NULL when the directory has no package.json.
const Manifest *finder_manifest(Finder *finder, const char *directory);
// NULL when the directory has no package.json that can be parsed.
const Value *finder_manifest_value(Finder *finder, const char *directory);
// Parses a package.json that was not read from the disk, such as one in an archive of Yarn's.
const Manifest *manifest_parse(Arena *arena, const char *directory, Source *source);
// The nearest manifest at or above a directory, not looking past a node_modules.
const Manifest *finder_scope(Finder *finder, const char *directory);
