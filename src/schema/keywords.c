#include "schema/validation.h"

#include "base/regex.h"
#include "base/utf8.h"
#include "syntax/json_write.h"
#include "syntax/number.h"

#include <math.h>

static bool is_whole(double number) {
    return !isnan(number) && (fabs(number) > 9e15 || number == (double)(long long)number);
}

static bool has_type(const Value *data, const char *type) {
    switch (data->kind) {
    case VALUE_NULL: return str_eq(type, "null");
    case VALUE_BOOLEAN: return str_eq(type, "boolean");
    case VALUE_STRING: return str_eq(type, "string");
    case VALUE_ARRAY: return str_eq(type, "array");
    case VALUE_NUMBER:
        return str_eq(type, "number") || (str_eq(type, "integer") && is_whole(data->number));
    case VALUE_UNDEFINED:
    case VALUE_FUNCTION: return false;
    default: return str_eq(type, "object");
    }
}

static void allow_type(SchemaValidation *validation, const char *type) {
    Strings *allowed = &validation->problem->allowed;
    if (str_eq(type, "boolean")) {
        PUSH(validation->arena, *allowed, "true");
        PUSH(validation->arena, *allowed, "false");
    } else {
        const char *article = "a ";
        if (str_eq(type, "null"))
            article = "";
        else if (str_has_char("aio", *type))
            article = "an ";
        PUSH(validation->arena, *allowed, str_concat(validation->arena, article, type, ""));
    }
}

bool schema_check_type(SchemaValidation *validation, const Value *schema, const DataPlace *at) {
    const Value *type = value_get(schema, "type");
    // Ajv checks nothing for a lone type that it does not know, such as "any".
    if (value_text(type) && (has_type(at->data, type->text) ||
                             !str_among(type->text, WORDS("null", "boolean", "string", "array",
                                                          "number", "integer", "object"))))
        return true;
    Strings types = value_texts(validation->arena, type);
    for (size_t i = 0; i < types.count; i++)
        if (has_type(at->data, types.items[i]))
            return true;
    if (!types.count)
        return true;
    const Value *choices = value_get(schema, "enum");
    schema_fail(validation, at, "%s", "");
    for (size_t i = 0; validation->explain && i < value_count(choices); i++)
        PUSH(validation->arena, validation->problem->allowed,
             json_brief(validation->arena, choices->items[i].value));
    for (size_t i = 0; validation->explain && !value_count(choices) && i < types.count; i++)
        allow_type(validation, types.items[i]);
    return false;
}

static const double *number_at(const Value *schema, const char *keyword) {
    const Value *value = value_get(schema, keyword);
    if (!value_is(value, VALUE_NUMBER))
        return NULL;
    return &value->number;
}

// In draft 4, "exclusiveMaximum" is a flag on "maximum". Ajv also takes it as a number of its own.
static const double *exclusive_bound(const Value *schema, const char *keyword,
                                     const double *bound) {
    const double *own = number_at(schema, keyword);
    if (!own && value_truthy(value_get(schema, keyword)))
        return bound;
    return own;
}

// The comparisons are negated so that NaN fails them.
static bool check_bounds(SchemaValidation *validation, const Value *schema, const DataPlace *at) {
    double number = at->data->number;
    const double *most = number_at(schema, "maximum"), *least = number_at(schema, "minimum");
    const double *below = exclusive_bound(schema, "exclusiveMaximum", most);
    const double *above = exclusive_bound(schema, "exclusiveMinimum", least);
    if (below && !(number < *below))
        return schema_fail(validation, at, "must be less than %s",
                           number_format(validation->arena, *below));
    if (most && !(number <= *most))
        return schema_fail(validation, at, "must be at most %s",
                           number_format(validation->arena, *most));
    if (above && !(number > *above))
        return schema_fail(validation, at, "must be more than %s",
                           number_format(validation->arena, *above));
    if (least && !(number >= *least))
        return schema_fail(validation, at, "must be at least %s",
                           number_format(validation->arena, *least));
    return true;
}

static bool check_number(SchemaValidation *validation, const Value *schema, const DataPlace *at) {
    const double *step = number_at(schema, "multipleOf");
    if (!check_bounds(validation, schema, at))
        return false;
    if (step &&
        (*step == 0 || !is_whole(at->data->number / *step) || isinf(at->data->number / *step)))
        return schema_fail(validation, at, "must be a multiple of %s",
                           number_format(validation->arena, *step));
    return true;
}

static bool refuse_size(SchemaValidation *validation, const DataPlace *at, const char *side,
                        double bound, const char *noun) {
    return schema_fail(validation, at, "must have %s %s %s%s", side,
                       number_format(validation->arena, bound), noun, bound == 1 ? "" : "s");
}

// `words` are the keyword of the upper bound, that of the lower bound, and the noun that is
// counted.
static bool check_size(SchemaValidation *validation, const Value *schema, const DataPlace *at,
                       const char *const words[3], size_t size) {
    const double *most = number_at(schema, words[0]), *least = number_at(schema, words[1]);
    if (most && (double)size > *most)
        return refuse_size(validation, at, "at most", *most, words[2]);
    if (least && (double)size < *least)
        return refuse_size(validation, at, "at least", *least, words[2]);
    return true;
}

// A pattern that PCRE2 cannot compile rules nothing out.
static bool matches(SchemaValidation *validation, const char *pattern, const char *text) {
    PatternCache *cache = validation->patterns;
    void **slot = map_slot_bytes(cache->arena, &cache->by_pattern, pattern, strlen(pattern));
    if (!*slot) {
        *slot = regex_compile(cache->arena, pattern);
        if (!*slot)
            *slot = regex_compile(cache->arena, "");
    }
    RegexAnswer answer = REGEX_YES;
    if (!validation->too_costly)
        answer = regex_test(*slot, text, strlen(text));
    validation->too_costly |= answer == REGEX_TOO_COSTLY;
    validation->steps += 10;
    return answer != REGEX_NO;
}

static bool has_format(SchemaValidation *validation, const char *format, const char *text) {
    static const char *const formats[][2] = {
        {"date", "^\\d{4}-[01]\\d-[0-3]\\d$"},
        {"date-time", "(?i)^\\d{4}-[01]\\d-[0-3]\\d[t "
                      "][0-2]\\d:[0-5]\\d:[0-6]\\d(\\.\\d+)?(z|[+-]\\d\\d(:?\\d\\d)?)$"},
        {"email", "^[^@\\s]+@[a-zA-Z0-9][a-zA-Z0-9.-]*$"},
        {"hostname", "(?i)^(?=.{1,254}$)((?!-)[a-z0-9-]{1,63}(?<!-)(\\.|$))+$"},
        {"ipv4", "^((25[0-5]|2[0-4]\\d|[01]?\\d?\\d)(\\.(?!$)|$)){4}$"},
        {"uri", "^[a-zA-Z][a-zA-Z0-9+.-]*:\\S*$"},
    };
    if (str_eq(format, "regex"))
        return regex_compile(validation->arena, text) != NULL;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (str_eq(format, formats[i][0]))
            return matches(validation, formats[i][1], text);
    return true;
}

static bool check_string(SchemaValidation *validation, const Value *schema, const DataPlace *at) {
    const char *text = at->data->text;
    const char *pattern = value_get_text(schema, "pattern"),
               *format = value_get_text(schema, "format");
    if (!check_size(validation, schema, at, WORDS("maxLength", "minLength", "character"),
                    utf8_length(text, strlen(text))))
        return false;
    if (pattern && !matches(validation, pattern, text))
        return schema_fail(validation, at, "must match /%s/", pattern);
    return !format || has_format(validation, format, text) ||
           schema_fail(validation, at, "must be a valid %s", format);
}

static DataPlace place_of_member(const DataPlace *at, size_t index) {
    const Member *member = &at->data->items[index];
    return (DataPlace){member->value, at, member->key, index, at->base, at->tentative};
}

static void add_item_defaults(SchemaValidation *validation, const Value *items, Value *array) {
    for (size_t i = 0; i < items->count; i++) {
        const Value *fallback = value_get(items->items[i].value, "default");
        if (!fallback || (i < array->count && array->items[i].value->kind != VALUE_UNDEFINED))
            continue;
        while (array->count <= i)
            value_push(validation->data_arena, array,
                       value_new(validation->data_arena, VALUE_UNDEFINED));
        array->items[i].value = value_copy(validation->data_arena, fallback);
    }
}

static bool check_unique(SchemaValidation *validation, const DataPlace *at) {
    Map seen = {0};
    for (size_t i = 0; i < at->data->count; i++) {
        DataPlace item = place_of_member(at, i);
        uint64_t hash = value_hash(item.data);
        void **earlier = map_slot_bytes(validation->arena, &seen, &hash, sizeof hash);
        if (*earlier && value_equal(*earlier, item.data))
            return schema_fail(validation, &item, "repeats an earlier entry");
        *earlier = item.data;
    }
    return true;
}

static bool check_contains(SchemaValidation *validation, const Value *schema, const DataPlace *at) {
    for (size_t i = 0; i < at->data->count; i++) {
        DataPlace item = place_of_member(at, i);
        item.tentative = true;
        if (schema_check(validation, schema, item))
            return true;
    }
    return schema_fail(validation, at, "lacks an entry that the rule requires");
}

static bool refuse_extra_item(SchemaValidation *validation, const DataPlace *item) {
    if (item->index == 0)
        return schema_fail(validation, item, "is one too many: none is allowed");
    if (item->index == 1)
        return schema_fail(validation, item, "is one too many: only 1 is allowed");
    return schema_fail(validation, item, "is one too many: only %zu are allowed", item->index);
}

static bool check_array(SchemaValidation *validation, const Value *schema, const DataPlace *at) {
    const Value *items = value_get(schema, "items"), *contains = value_get(schema, "contains");
    const double *most = number_at(schema, "maxItems");
    bool tuple = value_is(items, VALUE_ARRAY);
    if (tuple && !at->tentative)
        add_item_defaults(validation, items, at->data);
    for (size_t i = 0; i < at->data->count; i++) {
        const Value *item_schema = items;
        if (tuple && i < items->count)
            item_schema = items->items[i].value;
        else if (tuple)
            item_schema = value_get(schema, "additionalItems");
        DataPlace item = place_of_member(at, i);
        if ((most && (double)i >= *most) ||
            (value_is(item_schema, VALUE_BOOLEAN) && !item_schema->boolean))
            return refuse_extra_item(validation, &item);
        if (!schema_check(validation, item_schema, item))
            return false;
    }
    return check_size(validation, schema, at, WORDS("maxItems", "minItems", "item"),
                      at->data->count) &&
           (!contains || check_contains(validation, contains, at)) &&
           (!value_truthy(value_get(schema, "uniqueItems")) || check_unique(validation, at));
}

static bool check_required(SchemaValidation *validation, const Value *names, const DataPlace *at) {
    for (size_t i = 0; value_is(names, VALUE_ARRAY) && i < names->count; i++) {
        const char *name = value_text(names->items[i].value);
        if (name && !value_get(at->data, name))
            return schema_fail(validation, at, "needs the key %s",
                               json_quote(validation->arena, name));
    }
    return true;
}

static bool refuse_key(SchemaValidation *validation, const Value *properties, const DataPlace *at,
                       size_t index) {
    DataPlace member = place_of_member(at, index);
    schema_fail(validation, &member, "is not a known key");
    if (validation->explain) {
        validation->problem->key_span = &at->data->items[index].key_span;
        validation->problem->misspelt = member.key;
        validation->problem->words = value_keys(validation->arena, properties);
        for (size_t i = 0; i < validation->problem->words.count; i++)
            PUSH(validation->arena, validation->problem->allowed,
                 json_quote(validation->arena, validation->problem->words.items[i]));
    }
    return false;
}

static bool check_member(SchemaValidation *validation, const Value *schema, const DataPlace *at,
                         size_t index) {
    const Value *properties = value_get(schema, "properties"),
                *patterns = value_get(schema, "patternProperties");
    const Value *additional = value_get(schema, "additionalProperties"),
                *names = value_get(schema, "propertyNames");
    DataPlace member = place_of_member(at, index);
    const Member *declared = value_member(properties, member.key);
    bool known = declared != NULL;
    if (names && !schema_check(validation, names,
                               (DataPlace){value_string(validation->arena, member.key),
                                           .base = at->base, .tentative = true}))
        return refuse_key(validation, NULL, at, index);
    if (declared && member.data->kind != VALUE_UNDEFINED &&
        !schema_check(validation, declared->value, member))
        return false;
    for (size_t i = 0; value_is(patterns, VALUE_OBJECT) && i < patterns->count; i++) {
        if (!matches(validation, patterns->items[i].key, member.key))
            continue;
        known = true;
        if (!schema_check(validation, patterns->items[i].value, member))
            return false;
    }
    if (!known && value_is(additional, VALUE_BOOLEAN) && !additional->boolean)
        return refuse_key(validation, properties, at, index);
    return known || schema_check(validation, additional, member);
}

static bool check_object(SchemaValidation *validation, const Value *schema, const DataPlace *at) {
    const Value *properties = value_get(schema, "properties"),
                *dependencies = value_get(schema, "dependencies");
    for (size_t i = 0;
         value_is(properties, VALUE_OBJECT) && !at->tentative && i < properties->count; i++) {
        const Value *fallback = value_get(properties->items[i].value, "default");
        if (fallback && !value_get(at->data, properties->items[i].key))
            value_set(validation->data_arena, at->data,
                      str_copy(validation->data_arena, properties->items[i].key),
                      value_copy(validation->data_arena, fallback));
    }
    for (size_t i = 0; i < at->data->count; i++)
        if (!check_member(validation, schema, at, i))
            return false;
    for (size_t i = 0; value_is(dependencies, VALUE_OBJECT) && i < dependencies->count; i++) {
        const Member *need = &dependencies->items[i];
        if (value_get(at->data, need->key) && !(check_required(validation, need->value, at) &&
                                                schema_check(validation, need->value, *at)))
            return false;
    }
    return check_required(validation, value_get(schema, "required"), at) &&
           check_size(validation, schema, at, WORDS("maxProperties", "minProperties", "key"),
                      at->data->count);
}

bool schema_check_keywords(SchemaValidation *validation, const Value *schema, const DataPlace *at) {
    switch (at->data->kind) {
    case VALUE_NUMBER: return check_number(validation, schema, at);
    case VALUE_STRING: return check_string(validation, schema, at);
    case VALUE_ARRAY: return check_array(validation, schema, at);
    case VALUE_OBJECT: return check_object(validation, schema, at);
    case VALUE_REGEX:
    case VALUE_DATE: return check_required(validation, value_get(schema, "required"), at);
    default: return true;
    }
}
