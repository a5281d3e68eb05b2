// The reader of cache entries past their checksum: the fields, the values and the facts.
#include "harness.h"

#include "cache/facts.h"
#include "cache/store.h"
#include "syntax/wire.h"

static void unpack_all(Arena *arena, Value *value, size_t *budget) {
    wire_unpack(arena, value);
    for (size_t i = 0; i < value_count(value) && *budget; i++) {
        --*budget;
        unpack_all(arena, value->items[i].value, budget);
    }
}

static void check_facts(Arena *arena, RecordReader facts) {
    Fs fs = {.arena = arena};
    Finder finder = {.arena = arena, .fs = &fs};
    char changed[OS_PATH_MAX];
    FactContext context = {arena, &finder, "/", NEW(arena, Launch), NEW(arena, Map)};
    facts_learn_hashes(&context, facts);
    // With a start in 1970 every stamp is too new to be noted, so the input is not written to.
    if (!facts_check_process(&context, &facts))
        facts_check_paths(&(PathCheck){facts, NEW(arena, VerifiedFacts)}, changed);
}

void fuzz(Arena *arena, const Buffer *input) {
    RecordReader entry = {input->data, input->data + input->length, false};
    size_t budget = 200;
    unpack_all(arena, wire_read(arena, input->data, input->length), &budget);
    check_facts(arena, entry);
    Evaluation evaluation = {.subject = "/a", .key = "key"};
    if (!cache_store_decode(arena, &entry, &evaluation))
        return;
    evaluation_modules(arena, &evaluation);
    evaluation_influences(&evaluation, &evaluation);
    unpack_all(arena, evaluation.value, &budget);
    check_facts(arena, entry);
}
