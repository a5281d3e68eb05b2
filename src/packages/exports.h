// The "exports" and "imports" maps of a package.json, as `require` reads them.
#pragma once

#include "syntax/value.h"

typedef enum {
    EXPORT_FOUND,
    EXPORT_NOT_LISTED,
    EXPORT_BAD_TARGET,
    EXPORT_BAD_MAP,
    EXPORT_BAD_REQUEST,
} ExportStatus;

typedef struct {
    ExportStatus status;
    const char *target; // "./file", percent-decoded; from "imports" it may name a package instead
    const Value *at;    // the part of the map to blame
} Export;

// `subpath` is "." or starts with "./" for "exports", and starts with "#" for "imports".
// `module_sync` says whether Node can require ES modules, which adds the condition of that name.
Export exports_resolve(Arena *arena, const Value *map, const char *subpath, bool module_sync);
