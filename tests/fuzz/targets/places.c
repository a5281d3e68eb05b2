// The places that Node gives for a flat config's block: the first line, for the JSON that follows.
#include "harness.h"

#include "flat/origins.h"
#include "syntax/json_read.h"

static void require_ordered_spans(const Value *value) {
    REQUIRE(value->span.start <= value->span.end);
    for (size_t i = 0; i < value_count(value); i++)
        require_ordered_spans(value->items[i].value);
}

void fuzz(Arena *arena, const Buffer *input) {
    Value *block = json_read_text(arena, fuzz_tail(input));
    if (!block)
        return;
    FlatArray flat = {.array = {.arena = arena}};
    for (int i = 0; i < 3; i++)
        PUSH(arena, flat.origins, NEW(arena, Provenance));
    REQUIRE(origins_place(&flat, block, fuzz_head(arena, input)));
    require_ordered_spans(block);
}
