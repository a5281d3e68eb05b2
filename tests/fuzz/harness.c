#include "harness.h"

#include "query/diagnostics.h"
#include "report/report.h"

const char *fuzz_head(Arena *arena, const Buffer *input) {
    return str_slice(arena, input->data, strcspn(input->data, "\n"));
}

const char *fuzz_tail(const Buffer *input) {
    const char *end = input->data + strcspn(input->data, "\n");
    return end + (*end == '\n');
}

void fuzz_draw(Arena *arena, const Diagnostics *diagnostics) {
    Printer printer = printer_new(arena, false, diagnostics->list.count % 2 ? 0 : 60);
    report_diagnostics(&printer, describe_diagnostics(arena, "/", diagnostics));
    for (size_t i = 0; i < printer.out.length; i++)
        REQUIRE((unsigned char)printer.out.data[i] >= ' ' || printer.out.data[i] == '\n');
}

static void run(Escape *escape, const uint8_t *data, size_t size) {
    Arena *arena = arena_new(escape);
    REQUIRE(arena);
    Buffer input = {.arena = arena};
    buffer_write(&input, data, size);
    fuzz(arena, &input);
    arena_free(arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Escape escape;
    if (setjmp(escape.target))
        abort(); // no input this small may exhaust memory, or make cJSON refuse what was scanned
    run(&escape, size ? data : (const uint8_t *)"", size);
    return 0;
}
