#include "syntax/value.h"

#include "base/hash.h"

#include <math.h>

enum { INDEXED_MEMBERS = 16 };

Value *value_new(Arena *arena, ValueKind kind) {
    Value *value = NEW(arena, Value);
    value->kind = kind;
    return value;
}

Value *value_boolean(Arena *arena, bool boolean) {
    Value *value = value_new(arena, VALUE_BOOLEAN);
    value->boolean = boolean;
    return value;
}

Value *value_number(Arena *arena, double number) {
    Value *value = value_new(arena, VALUE_NUMBER);
    value->number = number;
    return value;
}

Value *value_string(Arena *arena, const char *text) {
    Value *value = value_new(arena, text ? VALUE_STRING : VALUE_NULL);
    value->text = text;
    return value;
}

Value *value_strings(Arena *arena, Strings strings) {
    Value *array = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < strings.count; i++)
        value_push(arena, array, value_string(arena, strings.items[i]));
    return array;
}

// The index has a size that follows from the capacity, and is made anew when that grows.
static size_t index_size(const Value *object) {
    return object->capacity * 2;
}

// The slot that holds the key, or the empty one where it would go.
static uint32_t *index_slot(const Value *object, const char *key) {
    size_t size = index_size(object), at = (size_t)(hash_text(key, 0) % size);
    while (object->index[at] && strcmp(object->items[object->index[at] - 1].key, key) != 0) {
        at++;
        if (at == size)
            at = 0;
    }
    return &object->index[at];
}

Member *value_member(const Value *object, const char *key) {
    if (!value_is(object, VALUE_OBJECT))
        return NULL;
    if (object->index) {
        uint32_t position = *index_slot(object, key);
        if (!position)
            return NULL;
        return &object->items[position - 1];
    }
    for (size_t i = 0; i < object->count; i++)
        if (object->items[i].key[0] == key[0] && strcmp(object->items[i].key, key) == 0)
            return &object->items[i];
    return NULL;
}

Value *value_get(const Value *object, const char *key) {
    const Member *member = value_member(object, key);
    if (!member || member->value->kind == VALUE_UNDEFINED)
        return NULL;
    return member->value;
}

const char *value_text(const Value *value) {
    return value_is(value, VALUE_STRING) ? value->text : NULL;
}

const char *value_get_text(const Value *object, const char *key) {
    return value_text(value_get(object, key));
}

bool value_truthy(const Value *value) {
    if (!value)
        return false;
    switch (value->kind) {
    case VALUE_UNDEFINED:
    case VALUE_NULL: return false;
    case VALUE_BOOLEAN: return value->boolean;
    case VALUE_NUMBER: return value->number != 0 && !isnan(value->number);
    case VALUE_STRING: return value->text[0] != '\0';
    default: return true;
    }
}

Strings value_keys(Arena *arena, const Value *object) {
    Strings keys = {0};
    for (size_t i = 0; value_is(object, VALUE_OBJECT) && i < object->count; i++)
        PUSH(arena, keys, object->items[i].key);
    return keys;
}

Strings value_texts(Arena *arena, const Value *value) {
    Strings texts = {0};
    if (value_text(value))
        PUSH(arena, texts, value->text);
    for (size_t i = 0; value_is(value, VALUE_ARRAY) && i < value->count; i++)
        if (value_text(value->items[i].value))
            PUSH(arena, texts, value->items[i].value->text);
    return texts;
}

void value_push(Arena *arena, Value *array, const Value *item) {
    PUSH(arena, *array, (Member){.value = (Value *)item});
}

Member *value_set(Arena *arena, Value *object, const char *key, const Value *value) {
    Member *member = value_member(object, key);
    if (member) {
        member->value = (Value *)value;
        return member;
    }
    bool moves = object->count == object->capacity;
    PUSH(arena, *object, (Member){.key = key, .value = (Value *)value});
    size_t first = object->count - 1;
    if (object->count > INDEXED_MEMBERS && (moves || !object->index)) {
        object->index = NEW_ARRAY(arena, uint32_t, index_size(object));
        first = 0;
    }
    for (size_t i = first; object->index && i < object->count; i++)
        *index_slot(object, object->items[i].key) = (uint32_t)i + 1;
    return &LAST(*object);
}

void value_set_text(Arena *arena, Value *object, const char *key, const char *text) {
    value_set(arena, object, key, value_string(arena, text));
}

void value_set_number(Arena *arena, Value *object, const char *key, double number) {
    value_set(arena, object, key, value_number(arena, number));
}

void value_set_boolean(Arena *arena, Value *object, const char *key, bool boolean) {
    value_set(arena, object, key, value_boolean(arena, boolean));
}

Value *value_add(Arena *arena, Value *container, const char *key, ValueKind kind) {
    Value *child = value_new(arena, kind);
    if (key)
        value_set(arena, container, key, child);
    else
        value_push(arena, container, child);
    return child;
}

Value *value_copy(Arena *arena, const Value *value) {
    Value *copy = value_new(arena, value->kind);
    copy->span = value->span;
    copy->span_fit = value->span_fit;
    if (!value_is_container(value)) {
        *copy = *value;
        if (value->kind == VALUE_STRING)
            copy->text = str_copy(arena, value->text);
    }
    for (size_t i = 0; i < value_count(value); i++) {
        const Member *member = &value->items[i];
        const Value *inner = value_copy(arena, member->value);
        if (member->key)
            value_set(arena, copy, str_copy(arena, member->key), inner)->key_span =
                member->key_span;
        else
            value_push(arena, copy, inner);
    }
    return copy;
}

bool value_equal(const Value *a, const Value *b) {
    if (a == b)
        return true;
    if (!a || !b || a->kind != b->kind || a->count != b->count)
        return false;
    switch (a->kind) {
    case VALUE_UNDEFINED:
    case VALUE_NULL: return true;
    case VALUE_BOOLEAN: return a->boolean == b->boolean;
    case VALUE_NUMBER: return a->number == b->number || (isnan(a->number) && isnan(b->number));
    case VALUE_ARRAY:
    case VALUE_OBJECT:
        for (size_t i = 0; i < a->count; i++) {
            const Member *other = &b->items[i];
            if (a->items[i].key)
                other = value_member(b, a->items[i].key);
            if (!other || !value_equal(a->items[i].value, other->value))
                return false;
        }
        return true;
    case VALUE_PACKED: return memcmp(a->text, b->text, a->count) == 0;
    default: return str_eq(a->text, b->text);
    }
}

uint64_t value_hash(const Value *value) {
    if (!value)
        return 0;
    uint64_t hash = value->kind;
    switch (value->kind) {
    case VALUE_UNDEFINED:
    case VALUE_NULL:
    case VALUE_PACKED:
    case VALUE_BOOLEAN: return hash_bytes(&value->boolean, sizeof value->boolean, hash);
    case VALUE_NUMBER: {
        double number = value->number;
        if (isnan(number) || number == 0) // NaN and zero each have several bit patterns
            number = 0;
        return hash_bytes(&number, sizeof number, hash);
    }
    case VALUE_ARRAY:
    case VALUE_OBJECT:
        for (size_t i = 0; i < value->count; i++) {
            const Member *member = &value->items[i];
            uint64_t inner = value_hash(member->value);
            if (member->key)
                hash += hash_text(member->key, inner);
            else
                hash += hash_bytes(&i, sizeof i, inner);
        }
        return hash;
    default: return hash_text(value->text, hash);
    }
}

const char *value_kind_name(const Value *value) {
    static const char *const names[] = {[VALUE_UNDEFINED] = "undefined",
                                        [VALUE_NULL] = "null",
                                        [VALUE_BOOLEAN] = "a boolean",
                                        [VALUE_NUMBER] = "a number",
                                        [VALUE_STRING] = "a string",
                                        [VALUE_ARRAY] = "an array",
                                        [VALUE_OBJECT] = "an object",
                                        [VALUE_REGEX] = "a regex",
                                        [VALUE_DATE] = "a date",
                                        [VALUE_FUNCTION] = "a function",
                                        [VALUE_OPAQUE] = "a special object",
                                        [VALUE_CODE] = "a special object",
                                        [VALUE_PACKED] = "an object"};
    return names[value ? value->kind : VALUE_UNDEFINED];
}
