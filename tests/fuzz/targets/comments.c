// The JavaScript tokenizer, directives, and their relaxed notation.
#include "harness.h"

#include "project/directives.h"
#include "syntax/loose.h"

void fuzz(Arena *arena, const Buffer *input) {
    static const char *const paths[] = {"a.js", "a.ts", "a.vue", "a.md"};
    LooseError error;
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        Directives found = directives_find(arena, paths[i], input->data, input->length);
        for (size_t j = 0; j < found.count; j++) {
            Span span = found.items[j].arguments;
            REQUIRE(span.start <= span.end && span.end <= input->length);
            loose_read(arena, input->data, span.start, span.end, &error);
        }
    }
    Directives others = {0};
    Span whole = {0, (uint32_t)input->length};
    directives_scan(arena, COMMENTS_CSS, input->data, whole, &others);
    directives_scan(arena, COMMENTS_MARKDOWN, input->data, whole, &others);
    for (size_t i = 0; i < others.count; i++) {
        Span span = others.items[i].arguments;
        REQUIRE(span.start <= span.end && span.end <= input->length);
    }
    loose_read(arena, input->data, 0, input->length, &error);
}
