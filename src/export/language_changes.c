#include "export/language_state.h"

#include "model/es_globals.h"

static Value *object_at(Arena *arena, Value *object, const char *key) {
    Value *inner = value_get(object, key);
    if (value_is(inner, VALUE_OBJECT))
        return inner;
    return value_add(arena, object, key, VALUE_OBJECT);
}

static bool is_plain_object(const Value *value) {
    return value_is(value, VALUE_OBJECT) &&
           !(value->identity && str_ends(value->identity, "#exports"));
}

// Flat config's merge: objects deeply, and anything else whole.
static void merge_over(Arena *arena, Value *state, const Value *change) {
    for (size_t i = 0; i < change->count; i++) {
        const Member *member = &change->items[i];
        if (is_plain_object(member->value))
            merge_over(arena, object_at(arena, state, member->key), member->value);
        else
            value_set(arena, state, member->key, member->value);
    }
}

static void mark_unknown(Arena *arena, const Value *object) {
    for (size_t i = 0; i < value_count(object); i++)
        object->items[i].value = value_new(arena, VALUE_NULL);
}

static Value *globals_of(const Value *state) {
    return value_get(value_get(state, "languageOptions"), "globals");
}

// What must be written over `present` to get `wanted`. Nothing can be removed, so what an
// environment that is now off left behind is turned off.
static Value *difference(Arena *arena, const Value *wanted, const Value *present) {
    Value *change = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; wanted && i < wanted->count; i++) {
        const Member *member = &wanted->items[i];
        const Value *now = value_get(present, member->key);
        if (is_plain_object(member->value) && is_plain_object(now)) {
            const Value *inner = difference(arena, member->value, now);
            if (inner->count)
                value_set(arena, change, member->key, inner);
        } else if (member->value->kind != VALUE_UNDEFINED && !value_equal(member->value, now)) {
            value_set(arena, change, member->key, member->value);
        }
    }
    for (size_t i = 0; i < value_count(present); i++) {
        const Member *left = &present->items[i];
        if (value_get(wanted, left->key))
            continue;
        const Value *inner = NULL;
        if (is_plain_object(left->value))
            inner = difference(arena, NULL, left->value);
        if (left->value->kind == VALUE_NULL ||
            (left->value->kind == VALUE_BOOLEAN && left->value->boolean))
            value_set_boolean(arena, change, left->key, false);
        else if (str_eq(left->key, "ecmaVersion") &&
                 !value_equal(left->value, value_number(arena, ES5)))
            value_set_number(arena, change, left->key, ES5);
        else if (inner && inner->count)
            value_set(arena, change, left->key, inner);
    }
    return change;
}

// Whatever a change of globals could undo is written again after it.
static void complete_globals(Arena *arena, Value *change, const Value *wanted) {
    Value *environments = value_get(change, "environments");
    bool whole = value_get(change, "year") != NULL;
    for (size_t i = 0; i < value_count(environments); i++)
        whole |= !environments->items[i].value->boolean;
    if (whole) {
        value_set(arena, change, "year", value_get(wanted, "year"));
        environments = object_at(arena, change, "environments");
        if (environments != value_get(wanted, "environments"))
            merge_over(arena, environments, value_get(wanted, "environments"));
    }
    if (environments)
        value_set(arena, change, "named", value_get(wanted, "named"));
}

Value *change_between(Arena *arena, const Value *wanted, const Value *present) {
    Value *change = difference(arena, wanted, present);
    if (globals_of(change))
        complete_globals(arena, globals_of(change), globals_of(wanted));
    return change;
}

void change_apply(Arena *arena, Value *state, const Value *change) {
    // Sets of globals overlap, so writing one may undo part of what was written before it.
    if (value_get(globals_of(change), "year"))
        mark_unknown(arena, value_get(globals_of(state), "environments"));
    if (value_get(globals_of(change), "environments"))
        mark_unknown(arena, value_get(globals_of(state), "named"));
    merge_over(arena, state, change);
}
