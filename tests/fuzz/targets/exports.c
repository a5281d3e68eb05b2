// A subpath on the first line, then an "exports" or "imports" map.
#include "harness.h"

#include "base/path.h"
#include "packages/exports.h"
#include "syntax/json_read.h"

void fuzz(Arena *arena, const Buffer *input) {
    const Value *map = json_read_text(arena, fuzz_tail(input));
    Export match = map ? exports_resolve(arena, map, fuzz_head(arena, input),
                                         &(ExportConditions){.module_sync = true})
                       : (Export){.status = EXPORT_NOT_LISTED};
    if (match.status == EXPORT_FOUND)
        path_resolve(arena, "/package", match.target);
}
