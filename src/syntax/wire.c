#include "syntax/wire.h"

#include "base/bounds.h"
#include "syntax/json_read.h"
#include "syntax/number.h"

#include <stdlib.h>

// Room for the objects that wrap a config's own values.
enum { MOST_DEPTH = LIMIT_VALUE_DEPTH + 8 };

typedef struct {
    Value *value; // NULL until the container is complete
    size_t values;
    int height;
} WireContainer;

typedef struct {
    Arena *arena;
    const char *at, *end;
    LIST(WireContainer) containers;
    size_t values; // with each reference counted as all that it repeats
    int deepest;   // the greatest depth reached inside the container being read
} WireReader;

static const char *read_text(WireReader *reader) {
    const char *text = reader->at, *zero = memchr(text, '\0', (size_t)(reader->end - text));
    if (!zero) {
        reader->at = reader->end;
        return NULL;
    }
    reader->at = zero + 1;
    return text;
}

static const char *read_string(WireReader *reader, char tag) {
    const char *text = read_text(reader);
    if (text && tag == 'j')
        return value_text(json_read_text(reader->arena, text));
    return tag == 's' ? text : NULL;
}

static Value *read_value(WireReader *reader, int depth);

static Value *read_container(WireReader *reader, ValueKind kind, size_t count, int depth) {
    if (count > (size_t)(reader->end - reader->at) || count > LIMIT_VALUES || depth > MOST_DEPTH)
        return NULL;
    size_t number = reader->containers.count, values = reader->values;
    int outer_deepest = reader->deepest;
    reader->deepest = depth;
    PUSH(reader->arena, reader->containers, (WireContainer){0});
    Value *container = value_new(reader->arena, kind);
    container->items = arena_alloc_raw(reader->arena, count * sizeof(Member));
    container->capacity = count;
    for (size_t i = 0; i < count; i++) {
        const char *key = NULL;
        if (kind == VALUE_OBJECT) {
            if (reader->at < reader->end)
                key = read_string(reader, *reader->at++);
            if (!key)
                return NULL;
        }
        const Value *item = read_value(reader, depth);
        if (!item)
            return NULL;
        if (key)
            value_set(reader->arena, container, key, item);
        else
            value_push(reader->arena, container, item);
    }
    reader->containers.items[number] =
        (WireContainer){container, reader->values - values, reader->deepest - depth + 1};
    if (reader->deepest < outer_deepest)
        reader->deepest = outer_deepest;
    return container;
}

static Value *read_reference(WireReader *reader, size_t back, int depth) {
    if (!back || back > reader->containers.count)
        return NULL;
    WireContainer target = reader->containers.items[reader->containers.count - back];
    reader->values += target.values;
    if (depth + target.height > reader->deepest)
        reader->deepest = depth + target.height;
    if (reader->deepest > MOST_DEPTH || reader->values > 2 * (size_t)LIMIT_VALUES)
        return NULL;
    return target.value;
}

static Value *read_packed(WireReader *reader, size_t length) {
    if (length > (size_t)(reader->end - reader->at))
        return NULL;
    Value *value = value_new(reader->arena, VALUE_PACKED);
    value->text = reader->at;
    value->count = length;
    reader->at += length;
    return value;
}

static Value *text_value(WireReader *reader, ValueKind kind, const char *text) {
    if (!text)
        return NULL;
    Value *value = value_new(reader->arena, kind);
    value->text = text;
    return value;
}

static Value *read_value(WireReader *reader, int depth) {
    const char *identity = NULL;
    if (reader->at < reader->end && *reader->at == '=') {
        reader->at++;
        identity = read_text(reader);
    }
    if (reader->at >= reader->end)
        return NULL;
    char tag = *reader->at++;
    reader->values++;
    if (tag == 'u')
        return value_new(reader->arena, VALUE_UNDEFINED);
    if (tag == 'z')
        return value_new(reader->arena, VALUE_NULL);
    if (tag == 't' || tag == 'f')
        return value_boolean(reader->arena, tag == 't');
    if (tag == 's' || tag == 'j')
        return text_value(reader, VALUE_STRING, read_string(reader, tag));
    const char *text = read_text(reader);
    if (!text)
        return NULL;
    Value *value = NULL;
    switch (tag) {
    case 'n': return value_number(reader->arena, number_parse(reader->arena, text, strlen(text)));
    case 'r': return text_value(reader, VALUE_REGEX, text);
    case 'd': return text_value(reader, VALUE_DATE, text);
    case 'F': return text_value(reader, VALUE_FUNCTION, text);
    case 'o': return text_value(reader, VALUE_OPAQUE, text);
    case '@': return read_reference(reader, strtoul(text, NULL, 10), depth);
    case 'P': return read_packed(reader, strtoul(text, NULL, 10));
    case '[':
        value = read_container(reader, VALUE_ARRAY, strtoul(text, NULL, 10), depth + 1);
        break;
    case '{':
        value = read_container(reader, VALUE_OBJECT, strtoul(text, NULL, 10), depth + 1);
        break;
    default: break;
    }
    if (value)
        value->identity = identity;
    return value;
}

Value *wire_read(Arena *arena, const char *bytes, size_t length) {
    WireReader reader = {.arena = arena, .at = bytes, .end = bytes + length};
    Value *value = read_value(&reader, 0);
    return reader.at == reader.end ? value : NULL;
}

const Value *wire_peek(Arena *arena, const Value *value) {
    if (!value_is(value, VALUE_PACKED))
        return value;
    return wire_read(arena, value->text, value->count);
}

Value *wire_unpack(Arena *arena, Value *value) {
    if (value_is(value, VALUE_PACKED)) {
        const Value *decoded = wire_read(arena, value->text, value->count);
        if (decoded && decoded->kind != VALUE_PACKED)
            *value = *decoded;
        else
            *value = (Value){.kind = VALUE_UNDEFINED};
    }
    return value;
}
