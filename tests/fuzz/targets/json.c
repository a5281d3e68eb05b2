// Decoding, the JSON scanner and cJSON behind it, the shape check, and the writer.
#include "harness.h"

#include "eslintrc/body.h"
#include "syntax/document.h"
#include "syntax/encoding.h"
#include "syntax/json_read.h"
#include "syntax/json_write.h"

void fuzz(Arena *arena, const Buffer *input) {
    Diagnostics *diagnostics = diagnostics_new(arena);
    Source *source = encoding_decode(arena, "/a.json", input, diagnostics);
    const Value *value = document_read(arena, source, DOCUMENT_JSON, diagnostics);
    REQUIRE(value || diagnostics->counts[LEVEL_ERROR]);
    if (value) {
        body_read(arena, source, value, diagnostics);
        Buffer once = {.arena = arena}, twice = {.arena = arena};
        json_write(&once, value);
        json_write(&twice, json_read_text(arena, once.data));
        REQUIRE(str_eq(once.data, twice.data));
    }
    fuzz_draw(arena, diagnostics);
}
