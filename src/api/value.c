// Reads the document of a result.
#include "api/handles.h"

// An eslr_value is a Value under another name.
static const Value *inner(const eslr_value *value) {
    return (const Value *)value;
}

const eslr_value *eslr_result_value(const eslr_result *result) {
    return result ? (const eslr_value *)result->document : NULL;
}

eslr_kind eslr_value_kind(const eslr_value *value) {
    if (!value)
        return ESLR_KIND_NULL;
    switch (inner(value)->kind) {
    case VALUE_UNDEFINED:
    case VALUE_NULL: return ESLR_KIND_NULL;
    case VALUE_BOOLEAN: return ESLR_KIND_BOOLEAN;
    case VALUE_NUMBER: return ESLR_KIND_NUMBER;
    case VALUE_STRING: return ESLR_KIND_STRING;
    case VALUE_ARRAY: return ESLR_KIND_ARRAY;
    case VALUE_OBJECT: return ESLR_KIND_OBJECT;
    default: return ESLR_KIND_OTHER;
    }
}

size_t eslr_value_count(const eslr_value *value) {
    return value_count(inner(value));
}

const eslr_value *eslr_value_at(const eslr_value *value, size_t index) {
    if (index >= eslr_value_count(value))
        return NULL;
    return (const eslr_value *)inner(value)->items[index].value;
}

const char *eslr_value_key(const eslr_value *object, size_t index) {
    return index < eslr_value_count(object) ? inner(object)->items[index].key : NULL;
}

const eslr_value *eslr_value_get(const eslr_value *object, const char *key) {
    return key ? (const eslr_value *)value_get(inner(object), key) : NULL;
}

const char *eslr_value_text(const eslr_value *value) {
    if (value_is(inner(value), VALUE_REGEX) || value_is(inner(value), VALUE_DATE))
        return inner(value)->text;
    return value_text(inner(value));
}

double eslr_value_number(const eslr_value *value) {
    if (value_is(inner(value), VALUE_NUMBER))
        return inner(value)->number;
    return value_is(inner(value), VALUE_BOOLEAN) && inner(value)->boolean;
}
