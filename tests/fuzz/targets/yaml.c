// YAML's typing, anchors and merges, and the comments of a bare .eslintrc.
#include "harness.h"

#include "syntax/document.h"
#include "syntax/encoding.h"
#include "syntax/json_write.h"

void fuzz(Arena *arena, const Buffer *input) {
    Diagnostics *diagnostics = diagnostics_new(arena);
    Source *source = encoding_decode(arena, "/a", input, diagnostics);
    const Value *value = document_read(
        arena, source, input->length % 2 ? DOCUMENT_YAML : DOCUMENT_EITHER, diagnostics);
    REQUIRE(value || diagnostics->counts[LEVEL_ERROR]);
    if (value)
        json_brief(arena, value);
    fuzz_draw(arena, diagnostics);
}
