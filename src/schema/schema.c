#include "schema/run.h"

#include "base/bounds.h"
#include "syntax/json_write.h"

enum { MOST_DEPTH = 5 * LIMIT_VALUE_DEPTH };

static void describe_place(Arena *arena, const At *at, SchemaProblem *problem) {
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

bool schema_fail(Run *run, const At *at, const char *format, ...) {
    if (!run->explain)
        return false;
    run->steps += 20; // recording a failure allocates, so it counts as several steps
    run->problem = NEW(run->arena, SchemaProblem);
    *run->problem = (SchemaProblem){.value = at->data, .path = ""};
    describe_place(run->arena, at, run->problem);
    va_list arguments;
    va_start(arguments, format);
    const char *complaint = str_vformat(run->arena, format, arguments);
    va_end(arguments);
    if (*complaint)
        run->problem->complaint = complaint;
    return false;
}

static bool check_choices(Run *run, const At *at, const Member *choices, size_t count) {
    run->steps += count / 8;
    for (size_t i = 0; i < count; i++)
        if (value_equal(at->data, choices[i].value))
            return true;
    schema_fail(run, at, "%s", "");
    for (size_t i = 0; run->explain && i < count; i++) {
        PUSH(run->arena, run->problem->allowed, json_brief(run->arena, choices[i].value));
        if (value_text(choices[i].value))
            PUSH(run->arena, run->problem->words, choices[i].value->text);
        run->problem->misspelt = value_text(at->data);
    }
    return false;
}

// Of two alternatives that failed, the one that got further is the one that was meant. When both
// stop at the same value, it may be what either allows.
static SchemaProblem *likelier(Arena *arena, SchemaProblem *a, SchemaProblem *b) {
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

static bool check_tentatively(Run *run, const Value *schema, At at) {
    at.tentative = true;
    return schema_check(run, schema, at);
}

static bool check_alternatives(Run *run, const Value *alternatives, const At *at,
                               bool exactly_one) {
    if (!value_is(alternatives, VALUE_ARRAY))
        return true;
    SchemaProblem *best = NULL;
    size_t matches = 0, enough = exactly_one ? 2 : 1; // that many matches settle the answer
    for (size_t i = 0; i < alternatives->count && matches < enough; i++) {
        if (check_tentatively(run, alternatives->items[i].value, *at))
            matches++;
        else
            best = likelier(run->arena, best, run->problem);
    }
    if (matches == 1)
        return true;
    if (matches || !best)
        return schema_fail(run, at, "must fit exactly one of the forms that the rule offers");
    run->problem = best;
    return false;
}

static bool check_combinations(Run *run, const Value *schema, const At *at) {
    const Member *constant = value_member(schema, "const");
    const Value *choices = value_get(schema, "enum"), *forbidden = value_get(schema, "not");
    const Value *all = value_get(schema, "allOf"), *condition = value_get(schema, "if");
    if (constant && constant->value->kind != VALUE_UNDEFINED &&
        !check_choices(run, at, constant, 1))
        return false;
    if (value_is(choices, VALUE_ARRAY) && !check_choices(run, at, choices->items, choices->count))
        return false;
    if (forbidden && check_tentatively(run, forbidden, *at))
        return schema_fail(run, at, "is a form that the rule forbids");
    if (!check_alternatives(run, value_get(schema, "anyOf"), at, false) ||
        !check_alternatives(run, value_get(schema, "oneOf"), at, true))
        return false;
    for (size_t i = 0; value_is(all, VALUE_ARRAY) && i < all->count; i++)
        if (!schema_check(run, all->items[i].value, *at))
            return false;
    if (!condition)
        return true;
    if (check_tentatively(run, condition, *at))
        return schema_check(run, value_get(schema, "then"), *at);
    return schema_check(run, value_get(schema, "else"), *at);
}

static bool check_reference(Run *run, const char *reference, At at) {
    SchemaTarget target = schema_follow(&run->document, at.base, reference);
    at.base = target.base;
    run->steps += 20;
    // Ajv compiles a schema that has references of its own as a function, which knows nothing of
    // where it is called from, and so does write defaults.
    at.tentative = at.tentative && !schema_has_reference(target.schema);
    return schema_check(run, target.schema, at);
}

bool schema_check(Run *run, const Value *schema, At at) {
    run->too_costly |= ++run->steps > LIMIT_SCHEMA_STEPS || run->depth > MOST_DEPTH;
    if (run->too_costly)
        return true;
    if (value_is(schema, VALUE_BOOLEAN) && !schema->boolean)
        return schema_fail(run, &at, "is not allowed");
    if (!value_is(schema, VALUE_OBJECT))
        return true;
    at.base = schema_base(run->arena, schema, at.base);
    const char *reference = value_get_text(schema, "$ref");
    run->depth++;
    bool valid = schema_check_type(run, schema, &at);
    if (valid && reference)
        valid = check_reference(run, reference, at);
    else if (valid)
        valid = schema_check_keywords(run, schema, &at) && check_combinations(run, schema, &at);
    run->depth--;
    return valid;
}

const SchemaProblem *schema_validate(Arena *arena, PatternCache *patterns, const Value *schema,
                                     Value *data, Arena *data_arena) {
    Run run = {arena, data_arena, patterns, .document = {.arena = arena, .root = schema}};
    At at = {.data = data, .base = ""};
    bool valid = schema_check(&run, schema, at);
    if (valid && !run.too_costly)
        return NULL;
    run.explain = true;
    run.steps = 0;
    bool unexplained = run.too_costly || schema_check(&run, schema, at);
    if (unexplained || run.too_costly)
        schema_fail(&run, &at, "do not fit the rule's schema");
    run.problem->too_costly = run.too_costly;
    return run.problem;
}
