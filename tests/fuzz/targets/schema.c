// The validator: data on the first line, then its schema.
#include "harness.h"

#include "schema/schema.h"
#include "syntax/json_read.h"

void fuzz(Arena *arena, const Buffer *input) {
    Value *data = json_read_text(arena, fuzz_head(arena, input));
    const Value *schema = json_read_text(arena, fuzz_tail(input));
    if (!data || !schema)
        return;
    const SchemaProblem *problem =
        schema_validate(arena, &(PatternCache){.arena = arena}, schema, data, arena);
    REQUIRE(!problem || (problem->value && problem->path));
}
