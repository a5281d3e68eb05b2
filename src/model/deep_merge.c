#include "model/deep_merge.h"

#include <stdlib.h>

// Where the target keeps the source's member with this key, or at this position if the key is NULL.
// A missing member is added as undefined. NULL if the target is an array and the key is no index.
static Value **slot_in(Arena *arena, Value *target, const char *key, size_t position) {
    enum { MOST_GAP = 1024 }; // how far past its end an index may grow an array
    if (target->kind == VALUE_OBJECT) {
        if (!key)
            key = str_format(arena, "%zu", position);
        Member *member = value_member(target, key);
        if (!member)
            member = value_set(arena, target, key, value_new(arena, VALUE_UNDEFINED));
        return &member->value;
    }
    if (key) {
        char *end = NULL;
        position = strtoul(key, &end, 10);
        if (!str_has_char("0123456789", *key) || *end || position > target->count + MOST_GAP)
            return NULL;
    }
    while (target->count <= position)
        value_push(arena, target, value_new(arena, VALUE_UNDEFINED));
    return &target->items[position].value;
}

bool merge_drops_key(const char *key) {
    static const char *const inherited[] = {"__proto__",
                                            "__defineGetter__",
                                            "__defineSetter__",
                                            "__lookupGetter__",
                                            "__lookupSetter__",
                                            "constructor",
                                            "hasOwnProperty",
                                            "isPrototypeOf",
                                            "propertyIsEnumerable",
                                            "toLocaleString",
                                            "toString",
                                            "valueOf",
                                            NULL};
    // Testing the first letter rules out most keys without a search.
    return key && str_has_char("_chiptv", key[0]) && str_among(key, inherited);
}

// What a missing member starts as: a primitive as it is, and any other value as an empty container
// that the merge then fills. A date becomes an empty object, as it does in ESLint.
static Value *initial_value(Arena *arena, Value *value) {
    if (!value_is_container(value) && value->kind != VALUE_DATE)
        return value;
    Value *empty = value_new(arena, value->kind == VALUE_ARRAY ? VALUE_ARRAY : VALUE_OBJECT);
    empty->identity = value->identity;
    return empty;
}

void merge_missing(Arena *arena, Value *target, const Value *source) {
    for (size_t i = 0; i < value_count(source); i++) {
        const Member *member = &source->items[i];
        if (member->value->kind == VALUE_UNDEFINED || merge_drops_key(member->key))
            continue;
        Value **slot = slot_in(arena, target, member->key, i);
        if (!slot)
            continue;
        if ((*slot)->kind == VALUE_UNDEFINED)
            *slot = initial_value(arena, member->value);
        if (value_is_container(*slot))
            merge_missing(arena, *slot, member->value);
    }
}
