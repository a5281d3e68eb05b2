#include "schema/validation.h"

#include "base/bounds.h"
#include "syntax/json_write.h"

enum { MOST_DEPTH = 5 * LIMIT_VALUE_DEPTH };

static void describe_place(Arena *arena, const DataPlace *at, SchemaProblem *problem) {
    if (!at->parent)
        return;
    describe_place(arena, at->parent, problem);
    if (problem->depth == 0)
        problem->position = at->index;
    problem->depth++;
    if (at->key)
        problem->path = str_concat(arena, problem->path, ".", at->key);
    else
        problem->path = str_format(arena, "%s[%zu]", problem->path, at->index);
}

bool schema_fail(SchemaValidation *validation, const DataPlace *at, const char *format, ...) {
    if (!validation->explain)
        return false;
    validation->steps += 20; // recording a failure allocates, so it counts as several steps
    validation->problem = NEW(validation->arena, SchemaProblem);
    *validation->problem = (SchemaProblem){.value = at->data, .path = ""};
    describe_place(validation->arena, at, validation->problem);
    va_list arguments;
    va_start(arguments, format);
    const char *complaint = str_vformat(validation->arena, format, arguments);
    va_end(arguments);
    if (*complaint)
        validation->problem->complaint = complaint;
    return false;
}

static bool check_choices(SchemaValidation *validation, const DataPlace *at, const Member *choices,
                          size_t count) {
    validation->steps += count / 8;
    for (size_t i = 0; i < count; i++)
        if (value_equal(at->data, choices[i].value))
            return true;
    schema_fail(validation, at, "%s", "");
    for (size_t i = 0; validation->explain && i < count; i++) {
        PUSH(validation->arena, validation->problem->allowed,
             json_brief(validation->arena, choices[i].value));
        if (value_text(choices[i].value))
            PUSH(validation->arena, validation->problem->words, choices[i].value->text);
        validation->problem->misspelt = value_text(at->data);
    }
    return false;
}

// Of two alternatives that failed, the one that got further is the one that was meant. When both
// stop at the same value, it may be what either allows.
static SchemaProblem *likelier_problem(Arena *arena, SchemaProblem *a, SchemaProblem *b) {
    if (!a)
        return b;
    if (!b)
        return a;
    if (a->position != b->position)
        return a->position > b->position ? a : b;
    if (a->depth != b->depth)
        return a->depth > b->depth ? a : b;
    if (a->complaint)
        return a;
    if (b->complaint)
        return b;
    if (a->value != b->value)
        return a;
    for (size_t i = 0; i < b->allowed.count && a->allowed.count < 64; i++)
        strings_add_once(arena, &a->allowed, b->allowed.items[i]);
    for (size_t i = 0; i < b->words.count && a->words.count < 1024; i++)
        PUSH(arena, a->words, b->words.items[i]);
    if (!a->misspelt)
        a->misspelt = b->misspelt;
    return a;
}

static bool check_tentatively(SchemaValidation *validation, const Value *schema, DataPlace at) {
    at.tentative = true;
    return schema_check(validation, schema, at);
}

static bool check_alternatives(SchemaValidation *validation, const Value *alternatives,
                               const DataPlace *at, bool exactly_one) {
    if (!value_is(alternatives, VALUE_ARRAY))
        return true;
    SchemaProblem *best = NULL;
    size_t matches = 0, enough = exactly_one ? 2 : 1; // that many matches settle the answer
    for (size_t i = 0; i < alternatives->count && matches < enough; i++) {
        if (check_tentatively(validation, alternatives->items[i].value, *at))
            matches++;
        else
            best = likelier_problem(validation->arena, best, validation->problem);
    }
    if (matches == 1)
        return true;
    if (matches || !best)
        return schema_fail(validation, at,
                           "must fit exactly one of the forms that the rule offers");
    validation->problem = best;
    return false;
}

static bool check_combinations(SchemaValidation *validation, const Value *schema,
                               const DataPlace *at) {
    const Member *constant = value_member(schema, "const");
    const Value *choices = value_get(schema, "enum"), *forbidden = value_get(schema, "not");
    const Value *all = value_get(schema, "allOf"), *condition = value_get(schema, "if");
    if (constant && constant->value->kind != VALUE_UNDEFINED &&
        !check_choices(validation, at, constant, 1))
        return false;
    if (value_is(choices, VALUE_ARRAY) &&
        !check_choices(validation, at, choices->items, choices->count))
        return false;
    if (forbidden && check_tentatively(validation, forbidden, *at))
        return schema_fail(validation, at, "is a form that the rule forbids");
    if (!check_alternatives(validation, value_get(schema, "anyOf"), at, false) ||
        !check_alternatives(validation, value_get(schema, "oneOf"), at, true))
        return false;
    for (size_t i = 0; value_is(all, VALUE_ARRAY) && i < all->count; i++)
        if (!schema_check(validation, all->items[i].value, *at))
            return false;
    if (!condition)
        return true;
    if (check_tentatively(validation, condition, *at))
        return schema_check(validation, value_get(schema, "then"), *at);
    return schema_check(validation, value_get(schema, "else"), *at);
}

static bool check_reference(SchemaValidation *validation, const char *reference, DataPlace at) {
    SchemaTarget target = schema_follow(&validation->document, at.base, reference);
    at.base = target.base;
    validation->steps += 20;
    // Ajv compiles a schema that has references of its own as a function, which knows nothing of
    // where it is called from, and so does write defaults.
    at.tentative = at.tentative && !schema_has_reference(target.schema);
    return schema_check(validation, target.schema, at);
}

bool schema_check(SchemaValidation *validation, const Value *schema, DataPlace at) {
    validation->too_costly |=
        ++validation->steps > LIMIT_SCHEMA_STEPS || validation->depth > MOST_DEPTH;
    if (validation->too_costly)
        return true;
    if (value_is(schema, VALUE_BOOLEAN) && !schema->boolean)
        return schema_fail(validation, &at, "is not allowed");
    if (!value_is(schema, VALUE_OBJECT))
        return true;
    at.base = schema_base(validation->arena, schema, at.base);
    const char *reference = value_get_text(schema, "$ref");
    validation->depth++;
    bool valid = schema_check_type(validation, schema, &at);
    if (valid && reference)
        valid = check_reference(validation, reference, at);
    else if (valid)
        valid = schema_check_keywords(validation, schema, &at) &&
                check_combinations(validation, schema, &at);
    validation->depth--;
    return valid;
}

const SchemaProblem *schema_validate(Arena *arena, PatternCache *patterns, const Value *schema,
                                     Value *data, Arena *data_arena) {
    SchemaValidation validation = {arena, data_arena, patterns,
                                   .document = {.arena = arena, .root = schema}};
    DataPlace at = {.data = data, .base = ""};
    bool valid = schema_check(&validation, schema, at);
    if (valid && !validation.too_costly)
        return NULL;
    validation.explain = true;
    validation.steps = 0;
    bool unexplained = validation.too_costly || schema_check(&validation, schema, at);
    if (unexplained || validation.too_costly)
        schema_fail(&validation, &at, "do not fit the rule's schema");
    validation.problem->too_costly = validation.too_costly;
    return validation.problem;
}
