#include "syntax/json_read.h"

#include "platform/threads.h"

#include <cjson/cJSON.h>

typedef struct {
    Arena *arena;
    Source *source;
    const Span *next_span;
    Diagnostics *diagnostics;
} JsonReader;

static Value *convert(JsonReader *reader, const cJSON *item);

static void convert_member(JsonReader *reader, Value *object, const cJSON *item) {
    Span span = *reader->next_span++;
    const char *key = str_copy(reader->arena, item->string);
    const Value *value = convert(reader, item);
    Member *member = value_set(reader->arena, object, key, value);
    if (member->key_span.end && reader->diagnostics->list.count < 100)
        diag_help(
            DIAG_WARNING(reader->diagnostics, CODE_LOST_TEXT,
                         site_at(reader->source, member->key_span.start, member->key_span.end),
                         "\"%s\" is written again further down, which replaces this", key),
            "remove one of the two");
    member->key_span = span;
}

static Value *convert(JsonReader *reader, const cJSON *item) {
    Value *value = value_new(reader->arena, VALUE_NULL);
    value->span = *reader->next_span++;
    if (cJSON_IsString(item)) {
        value->kind = VALUE_STRING;
        value->text = str_copy(reader->arena, item->valuestring);
    } else if (cJSON_IsNumber(item)) {
        value->kind = VALUE_NUMBER;
        value->number = item->valuedouble;
    } else if (cJSON_IsBool(item)) {
        value->kind = VALUE_BOOLEAN;
        value->boolean = cJSON_IsTrue(item);
    } else if (cJSON_IsArray(item)) {
        value->kind = VALUE_ARRAY;
        for (const cJSON *child = item->child; child; child = child->next)
            value_push(reader->arena, value, convert(reader, child));
    } else if (cJSON_IsObject(item)) {
        value->kind = VALUE_OBJECT;
        for (const cJSON *child = item->child; child; child = child->next)
            convert_member(reader, value, child);
    }
    return value;
}

static void delete_parsed(void *parsed) {
    cJSON_Delete(parsed);
}

// Every parse, good or bad, writes cJSON's global error and calls localeconv, which writes a static
// struct. Nothing else that we use of cJSON changes shared state.
static cJSON *parse(const Buffer *clean) {
    os_global_lock();
    cJSON *parsed = cJSON_ParseWithLength(clean->data, clean->length + 1);
    os_global_unlock();
    return parsed;
}

Value *json_read(Arena *arena, Source *source, Diagnostics *diagnostics) {
    Arena *scratch = arena_child(arena);
    JsonScan scan;
    Value *value = NULL;
    bool valid = json_scan(scratch, source, &scan, diagnostics);
    if (valid && !scan.spans.count) {
        value = value_new(arena, VALUE_UNDEFINED);
    } else if (valid) {
        Deferred *deleting = arena_defer(scratch, delete_parsed);
        cJSON *parsed = parse(&scan.clean);
        if (!parsed) // the scan has ruled out every other cause
            arena_abort(arena, ABORT_NO_MEMORY);
        deferred_hold(deleting, parsed);
        value = convert(&(JsonReader){arena, source, scan.spans.items, diagnostics}, parsed);
    }
    arena_free(scratch);
    return value;
}

Value *json_read_text(Arena *arena, const char *text) {
    return json_read(arena, source_new(arena, "", text, strlen(text)), diagnostics_new(arena));
}
