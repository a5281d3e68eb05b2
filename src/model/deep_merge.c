#include "model/deep_merge.h"

#include <stdlib.h>

// The slot that a key or position of the source has in the target, made if need be. An array has
// none for a key that is not a number.
static Value **slot_in(Arena *arena, Value *target, const char *key, size_t position) {
    enum { MOST_GAP = 1024 };
    if (target->kind == VALUE_OBJECT) {
        key = key ? key : str_format(arena, "%zu", position);
        Member *member = value_member(target, key);
        return &(member ? member : value_set(arena, target, key, value_new(arena, VALUE_UNDEFINED)))
                    ->value;
    }
    char *end = NULL;
    position = key ? strtoul(key, &end, 10) : position;
    if (key && (!str_has_char("0123456789", *key) || *end || position > target->count + MOST_GAP))
        return NULL;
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
    return key && str_has_char("_chiptv", key[0]) && str_among(key, inherited);
}

void merge_missing(Arena *arena, Value *target, const Value *source) {
    for (size_t i = 0; i < value_count(source); i++) {
        const Member *member = &source->items[i];
        if (member->value->kind == VALUE_UNDEFINED || merge_drops_key(member->key))
            continue;
        Value **slot = slot_in(arena, target, member->key, i);
        if (slot && (*slot)->kind == VALUE_UNDEFINED) {
            bool is_object = value_is_container(member->value) || member->value->kind == VALUE_DATE;
            *slot = is_object ? value_new(arena, member->value->kind == VALUE_ARRAY ? VALUE_ARRAY
                                                                                    : VALUE_OBJECT)
                              : member->value;
            if (is_object)
                (*slot)->identity = member->value->identity;
        }
        if (slot && value_is_container(*slot))
            merge_missing(arena, *slot, member->value);
    }
}
