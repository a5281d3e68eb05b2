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
} Container;

typedef struct {
    Arena *arena;
    const char *at, *end;
    LIST(Container) containers;
    size_t values; // with each reference counted as all that it repeats
    int deepest;   // the greatest depth reached inside the container being read
} Reader;

static const char *read_text(Reader *r) {
    const char *text = r->at, *zero = memchr(text, '\0', (size_t)(r->end - text));
    r->at = zero ? zero + 1 : r->end;
    return zero ? text : NULL;
}

static const char *read_string(Reader *r, char tag) {
    const char *text = read_text(r);
    if (text && tag == 'j')
        return value_text(json_read_text(r->arena, text));
    return tag == 's' ? text : NULL;
}

static Value *read_value(Reader *r, int depth);

static Value *read_container(Reader *r, ValueKind kind, size_t count, int depth) {
    if (count > (size_t)(r->end - r->at) || count > LIMIT_VALUES || depth > MOST_DEPTH)
        return NULL;
    size_t number = r->containers.count, values = r->values;
    int outer_deepest = r->deepest;
    r->deepest = depth;
    PUSH(r->arena, r->containers, (Container){0});
    Value *container = value_new(r->arena, kind);
    container->items = arena_alloc_raw(r->arena, count * sizeof(Member));
    container->capacity = count;
    for (size_t i = 0; i < count; i++) {
        const char *key = kind == VALUE_OBJECT && r->at < r->end ? read_string(r, *r->at++) : NULL;
        const Value *item = key || kind == VALUE_ARRAY ? read_value(r, depth) : NULL;
        if (!item)
            return NULL;
        if (key)
            value_set(r->arena, container, key, item);
        else
            value_push(r->arena, container, item);
    }
    r->containers.items[number] =
        (Container){container, r->values - values, r->deepest - depth + 1};
    r->deepest = r->deepest > outer_deepest ? r->deepest : outer_deepest;
    return container;
}

static Value *read_reference(Reader *r, size_t back, int depth) {
    if (!back || back > r->containers.count)
        return NULL;
    Container target = r->containers.items[r->containers.count - back];
    r->values += target.values;
    if (depth + target.height > r->deepest)
        r->deepest = depth + target.height;
    return r->deepest <= MOST_DEPTH && r->values <= 2 * (size_t)LIMIT_VALUES ? target.value : NULL;
}

static Value *read_packed(Reader *r, size_t length) {
    if (length > (size_t)(r->end - r->at))
        return NULL;
    Value *value = value_new(r->arena, VALUE_PACKED);
    value->text = r->at;
    value->count = length;
    r->at += length;
    return value;
}

static Value *text_value(Reader *r, ValueKind kind, const char *text) {
    Value *value = text ? value_new(r->arena, kind) : NULL;
    if (value)
        value->text = text;
    return value;
}

static Value *read_value(Reader *r, int depth) {
    const char *identity = NULL;
    if (r->at < r->end && *r->at == '=')
        r->at++, identity = read_text(r);
    if (r->at >= r->end)
        return NULL;
    char tag = *r->at++;
    r->values++;
    if (tag == 'u' || tag == 'z')
        return value_new(r->arena, tag == 'u' ? VALUE_UNDEFINED : VALUE_NULL);
    if (tag == 't' || tag == 'f')
        return value_boolean(r->arena, tag == 't');
    if (tag == 's' || tag == 'j')
        return text_value(r, VALUE_STRING, read_string(r, tag));
    const char *text = read_text(r);
    if (!text)
        return NULL;
    Value *value = NULL;
    switch (tag) {
    case 'n': return value_number(r->arena, number_parse(r->arena, text, strlen(text)));
    case 'r': return text_value(r, VALUE_REGEX, text);
    case 'd': return text_value(r, VALUE_DATE, text);
    case 'F': return text_value(r, VALUE_FUNCTION, text);
    case 'o': return text_value(r, VALUE_OPAQUE, text);
    case '@': return read_reference(r, strtoul(text, NULL, 10), depth);
    case 'P': return read_packed(r, strtoul(text, NULL, 10));
    case '[': value = read_container(r, VALUE_ARRAY, strtoul(text, NULL, 10), depth + 1); break;
    case '{': value = read_container(r, VALUE_OBJECT, strtoul(text, NULL, 10), depth + 1); break;
    default: break;
    }
    if (value)
        value->identity = identity;
    return value;
}

Value *wire_read(Arena *arena, const char *bytes, size_t length) {
    Reader r = {.arena = arena, .at = bytes, .end = bytes + length};
    Value *value = read_value(&r, 0);
    return r.at == r.end ? value : NULL;
}

const Value *wire_peek(Arena *arena, const Value *value) {
    return value_is(value, VALUE_PACKED) ? wire_read(arena, value->text, value->count) : value;
}

Value *wire_unpack(Arena *arena, Value *value) {
    if (value_is(value, VALUE_PACKED)) {
        const Value *decoded = wire_read(arena, value->text, value->count);
        *value = decoded && decoded->kind != VALUE_PACKED ? *decoded : (Value){0};
    }
    return value;
}
