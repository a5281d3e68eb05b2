#include "flat/objects.h"

#include "base/path.h"

#include <stdlib.h>

// Node sends a value that JSON has no form for as a description, such as "a Map".
static bool is_opaque(const Value *value, const char *what) {
    return value_is(value, VALUE_OPAQUE) && str_eq(value->text, what);
}

bool object_is(const Value *value) {
    return value_is(value, VALUE_OBJECT) || value_is(value, VALUE_REGEX) ||
           value_is(value, VALUE_DATE) || is_opaque(value, "a Map") || is_opaque(value, "a Set");
}

bool object_has_method(const Value *object) {
    for (size_t i = 0; value_is(object, VALUE_OBJECT) && i < object->count; i++)
        if (object->items[i].value->kind == VALUE_FUNCTION)
            return true;
    return false;
}

bool object_has_function(const Value *object, const char *key) {
    return value_is(value_get(object, key), VALUE_FUNCTION);
}

static const char *own_or_meta(const Value *object, const char *key) {
    const char *own = value_get_text(object, key);
    if (own)
        return own;
    return value_get_text(value_get(object, "meta"), key);
}

const char *object_id(Arena *arena, const Value *object) {
    const char *name = own_or_meta(object, "name"), *version = own_or_meta(object, "version");
    if (name && version)
        return str_concat(arena, name, "@", version);
    return name;
}

const char *object_path(Arena *arena, const Value *object, const char *key) {
    const char *path = value_get_text(object, key);
    if (!path || !path_is_absolute(path))
        return NULL;
    return path_from_native(arena, path);
}

Value *object_copy(Arena *arena, const Value *object) {
    Value *copy = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; value_is(object, VALUE_OBJECT) && i < object->count; i++)
        value_set(arena, copy, object->items[i].key, object->items[i].value);
    return copy;
}

void object_merge(Arena *arena, Value *first, const Value *second, Map *copies) {
    for (size_t i = 0; value_is(second, VALUE_OBJECT) && i < second->count; i++) {
        const Member *later = &second->items[i];
        Member *earlier = value_member(first, later->key);
        if (earlier && object_is(earlier->value) && object_is(later->value)) {
            if (!map_get_bytes(copies, (const void *)&earlier->value, sizeof(Value *))) {
                earlier->value = object_copy(arena, earlier->value);
                map_add_bytes(arena, copies, (const void *)&earlier->value, sizeof(Value *));
            }
            object_merge(arena, earlier->value, later->value, copies);
        } else if (!earlier || later->value->kind != VALUE_UNDEFINED) {
            value_set(arena, first, later->key, later->value);
        }
    }
}

// Its number if the key is an index, which JavaScript lists first and in order; otherwise -1.
static long long index_of(const char *key) {
    if (*key < '0' || *key > '9')
        return -1;
    size_t digits = strspn(key, "0123456789");
    bool is_index = !key[digits] && digits <= 10 && (digits == 1 || key[0] != '0');
    if (!is_index)
        return -1;
    long long number = strtoll(key, NULL, 10);
    if (number >= UINT32_MAX)
        return -1;
    return number;
}

static int by_index(const void *left, const void *right) {
    long long a = index_of(((const Member *)left)->key), b = index_of(((const Member *)right)->key);
    if (a == b)
        return 0;
    return a < b ? -1 : 1;
}

static Value *printed(Printing *printing, const Value *value, const char *key,
                      const char *parent_key);

static void print_members(Printing *printing, const Value *object, const char *key, Value *out) {
    LIST(Member) indexed = {0};
    for (size_t i = 0; i < object->count; i++)
        if (index_of(object->items[i].key) >= 0)
            PUSH(printing->arena, indexed, object->items[i]);
    if (indexed.count)
        qsort(indexed.items, indexed.count, sizeof(Member), by_index);
    for (size_t i = 0; i < indexed.count; i++)
        value_set(printing->arena, out, indexed.items[i].key, indexed.items[i].value);
    for (size_t i = 0; i < object->count; i++) {
        const Member *member = &object->items[i];
        if (str_eq(member->key, KEY_PRINTED))
            continue;
        value_set(printing->arena, out, member->key,
                  printed(printing, member->value, member->key, key));
    }
}

static Value *printed(Printing *printing, const Value *value, const char *key,
                      const char *parent_key) {
    const Value *own_form = value_get(value, KEY_PRINTED);
    if (printing->skips_to_json && value->kind == VALUE_DATE)
        return value_new(printing->arena, VALUE_OBJECT);
    if (value_count(own_form) && !printing->skips_to_json)
        return object_printed(&(Printing){.arena = printing->arena}, own_form->items[0].value);
    if (printing->names_parsers && key && object_has_method(value)) {
        const char *id = object_id(printing->arena, value);
        if (id)
            return value_string(printing->arena, id);
    }
    bool throws = (printing->names_parsers && value->kind == VALUE_FUNCTION) ||
                  is_opaque(value, "a bigint") || is_opaque(value, "a circular reference");
    if (throws && !printing->bad_value) {
        printing->bad_key = key;
        printing->parent_key = parent_key;
        printing->bad_value = value;
    }
    if (is_opaque(value, "a symbol"))
        return value_new(printing->arena, VALUE_UNDEFINED);
    if (!value_is_container(value))
        return (Value *)value;
    Value *out = value_new(printing->arena, printing->spreads_arrays ? VALUE_OBJECT : value->kind);
    if (value->kind == VALUE_OBJECT)
        print_members(printing, value, key, out);
    for (size_t i = 0; value->kind == VALUE_ARRAY && i < value->count; i++) {
        const Value *item = printed(printing, value->items[i].value, key, parent_key);
        if (printing->spreads_arrays)
            value_set(printing->arena, out, str_format(printing->arena, "%zu", i), item);
        else
            value_push(printing->arena, out, item);
    }
    return out;
}

Value *object_printed(Printing *printing, const Value *value) {
    return printed(printing, value, NULL, NULL);
}

Value *object_for_node(Arena *arena, const Value *value) {
    if (value->kind == VALUE_DATE) {
        // It must stay an object, which only its toJSON method turns into text.
        Value *date = value_new(arena, VALUE_OBJECT);
        value_push(arena, value_add(arena, date, KEY_PRINTED, VALUE_ARRAY), value);
        return date;
    }
    if (value->kind != VALUE_FUNCTION && !value_is_container(value))
        return (Value *)value;
    Value *out = value_new(arena, value->kind == VALUE_ARRAY ? VALUE_ARRAY : VALUE_OBJECT);
    if (value->kind == VALUE_FUNCTION)
        value_set_text(arena, out, "<function>", value->text);
    for (size_t i = 0; i < value_count(value); i++) {
        const Value *inner = object_for_node(arena, value->items[i].value);
        if (value->items[i].key)
            value_set(arena, out, value->items[i].key, inner);
        else
            value_push(arena, out, inner);
    }
    return out;
}
