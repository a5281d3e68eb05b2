// The "exports" and "imports" maps of a package.json, as `require` and `import` read them.
#pragma once

#include "syntax/value.h"

typedef enum {
    EXPORT_FOUND,
    EXPORT_NOT_LISTED,
    EXPORT_BAD_TARGET,
    EXPORT_BAD_MAP,
    EXPORT_BAD_REQUEST,
} ExportStatus;

// What chooses among the conditions of a map.
typedef struct {
    bool importing;       // "import" applies, and "require" does not
    bool module_sync;     // Node can require ES modules, which adds the condition of that name
    Strings added;        // by --conditions
    bool met_module_sync; // set when `module_sync` has been consulted
} ExportConditions;

typedef struct {
    ExportStatus status;
    const char *target; // "./file", percent-decoded; from "imports" it may name a package instead
    const Value *at;    // the part of the map to blame
} Export;

// `subpath` is "." or starts with "./" for "exports", and starts with "#" for "imports".
Export exports_resolve(Arena *arena, const Value *map, const char *subpath,
                       ExportConditions *conditions);
