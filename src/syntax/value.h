// What a config holds: JSON's values, plus those that only JavaScript and YAML have.
#pragma once

#include "base/map.h"
#include "base/source.h"
#include "base/str.h"

typedef enum {
    VALUE_UNDEFINED,
    VALUE_NULL,
    VALUE_BOOLEAN,
    VALUE_NUMBER,
    VALUE_STRING,
    VALUE_ARRAY,
    VALUE_OBJECT,
    VALUE_REGEX,    // text is "/source/flags"
    VALUE_DATE,     // text is ISO 8601
    VALUE_FUNCTION, // text is its name
    VALUE_OPAQUE,   // text says what it was: "Map", "a circular reference"
    VALUE_CODE,     // text is JavaScript that src/generate writes out as it is
    VALUE_PACKED,   // text and count are bytes that wire_unpack decodes on demand
} ValueKind;

// How far the span of a value, and that of the key that holds it, can be trusted.
typedef enum {
    SPAN_EXACT,      // the text there spells the key and the value, so either can be edited
    SPAN_EXPRESSION, // the key is spelled there, and an expression stands for the value
    SPAN_NEAR,       // a best match, or the code that computed it: fit to show, never to edit
} SpanFit;

typedef struct Value Value;

typedef struct {
    const char *key; // NULL in an array
    Value *value;
    Span key_span;
} Member;

// One value can stand in several places (YAML aliases, shared JavaScript objects), never in itself.
struct Value {
    ValueKind kind;
    bool boolean;
    uint8_t span_fit; // a SpanFit
    Span span;
    union {
        double number;
        const char *text;
        Member *items;
    };
    size_t count, capacity;
    uint32_t *index;      // a hash table of positions plus one; only large objects have it
    const char *identity; // names a JavaScript object across files: "module path#number"
};

Value *value_new(Arena *arena, ValueKind kind);
Value *value_boolean(Arena *arena, bool boolean);
Value *value_number(Arena *arena, double number);
Value *value_string(Arena *arena, const char *text);
Value *value_strings(Arena *arena, Strings strings);

static inline bool value_is(const Value *value, ValueKind kind) {
    return value && value->kind == kind;
}
static inline bool value_is_container(const Value *value) {
    return value_is(value, VALUE_ARRAY) || value_is(value, VALUE_OBJECT);
}
// The number of items or members; 0 for anything else, NULL included.
static inline size_t value_count(const Value *value) {
    return value && value_is_container(value) ? value->count : 0;
}

// These accept NULL and values of another kind, and then give NULL or false.
Member *value_member(const Value *object, const char *key);
// A member that is `undefined` counts as absent.
Value *value_get(const Value *object, const char *key);
const char *value_text(const Value *value);
const char *value_get_text(const Value *object, const char *key);
// JavaScript's idea of true.
bool value_truthy(const Value *value);
Strings value_keys(Arena *arena, const Value *object);
// The strings of an array, or a lone string.
Strings value_texts(Arena *arena, const Value *value);

void value_push(Arena *arena, Value *array, const Value *item);
// A key that is there already keeps its position.
Member *value_set(Arena *arena, Value *object, const char *key, const Value *value);
// Sets a string, or null for NULL.
void value_set_text(Arena *arena, Value *object, const char *key, const char *text);
void value_set_number(Arena *arena, Value *object, const char *key, double number);
void value_set_boolean(Arena *arena, Value *object, const char *key, bool boolean);
// Adds an empty container under `key` (NULL in an array) and returns it.
Value *value_add(Arena *arena, Value *container, const char *key, ValueKind kind);

// A deep copy, with its own strings and the same spans.
Value *value_copy(Arena *arena, const Value *value);
// Deep equality; the order of keys does not matter.
bool value_equal(const Value *a, const Value *b);
// Equal values hash alike.
uint64_t value_hash(const Value *value);
// "a string", "an array", "null".
const char *value_kind_name(const Value *value);
