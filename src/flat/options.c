#include "flat/options.h"

#include "flat/objects.h"
#include "model/options.h"
#include "syntax/wire.h"

// Two objects are merged deeply. Any other value that is given replaces its default.
static Value *over_default(Arena *arena, const Value *fallback, const Value *given) {
    if (fallback && (!given || given->kind == VALUE_UNDEFINED))
        return value_copy(arena, fallback);
    if (!given || !object_is(fallback) || !object_is(given))
        return value_copy(arena, given);
    Value *merged = object_copy(arena, value_copy(arena, fallback));
    merged->span = given->span;
    for (size_t i = 0; i < value_count(given); i++) {
        const Member *member = &given->items[i], *earlier = value_member(fallback, member->key);
        value_set(arena, merged, member->key,
                  over_default(arena, earlier ? earlier->value : NULL, member->value))
            ->key_span = member->key_span;
    }
    return merged;
}

static Value *merged_options(Arena *arena, const FlatArray *flat, const Rule *rule,
                             const Member *setting) {
    const Value *defaults = NULL;
    if (flat->policy.merges_rule_defaults)
        defaults =
            wire_peek(flat->array.run->scratch, value_get(rule->definition, "defaultOptions"));
    size_t default_count = value_is(defaults, VALUE_ARRAY) ? defaults->count : 0;
    size_t given_count = 0;
    if (setting && value_count(setting->value))
        given_count = setting->value->count - 1; // the first item is the severity
    Value *options = value_new(arena, VALUE_ARRAY);
    if (setting)
        options->span = setting->value->span;
    for (size_t i = 0; i < default_count || i < given_count; i++) {
        const Value *fallback = NULL, *given = NULL;
        if (i < default_count)
            fallback = defaults->items[i].value;
        if (i < given_count)
            given = setting->value->items[i + 1].value;
        value_push(arena, options, over_default(arena, fallback, given));
    }
    return options;
}

// From ESLint 9 on, a rule without a schema takes no options.
static bool lacks_schema(const FlatArray *flat, const Rule *rule, const Value *options) {
    return options->count && flat->policy.major > 8 &&
           value_truthy(value_get(rule_about(rule), "lacksSchema"));
}

// The schema's defaults are written into the objects among the options. ESLint validates a copy of
// the list, so a default for a whole option is not kept.
static const SchemaProblem *validate(Arena *arena, const FlatArray *flat, const Rule *rule,
                                     const Value *options) {
    Run *run = flat->array.run;
    Value *list = value_new(run->scratch, VALUE_ARRAY);
    list->span = options->span;
    for (size_t i = 0; i < options->count; i++)
        value_push(run->scratch, list, options->items[i].value);
    return schema_validate(run->scratch, &run->patterns, options_schema(run->scratch, rule), list,
                           arena);
}

// The key of FlatArray's `valid_options`.
typedef struct {
    const Value *options; // the setting's value; NULL when it has no options
    const Value *definition;
} CheckedOptions;

static CheckedOptions checked_options_of(const Rule *rule, const Member *setting) {
    CheckedOptions checked = {.definition = rule->definition};
    if (setting && value_count(setting->value) > 1)
        checked.options = setting->value;
    return checked;
}

Value *flat_options_with_defaults(Arena *arena, FlatArray *flat, const Rule *rule,
                                  const Member *setting, bool is_on) {
    Value *options = merged_options(arena, flat, rule, setting);
    CheckedOptions checked = checked_options_of(rule, setting);
    if (is_on && rule->definition && !validate(arena, flat, rule, options) &&
        !lacks_schema(flat, rule, options))
        map_add_bytes(flat->array.arena, &flat->valid_options, &checked, sizeof checked);
    arena_reset(flat->array.run->scratch);
    return options;
}

static void refuse_any_options(const FlatArray *flat, const Rule *rule, Source *source,
                               const Member *setting) {
    Diagnostic *error =
        DIAG_ERROR(flat->array.run->diagnostics, CODE_INVALID_OPTIONS, member_site(source, setting),
                   "\"%s\" takes no options, because it has no schema", setting->key);
    diag_note(error, "The rule is that of %s. Before ESLint 9 such a rule took any options.",
              rule_provider(flat->array.arena, &flat->array, rule));
    diag_help(error, "remove them, or upgrade the plugin; in a rule of your own, set meta.schema");
}

void flat_options_check(FlatArray *flat, const Rule *rule, Source *source, const Member *setting) {
    Arena *scratch = flat->array.run->scratch;
    CheckedOptions checked = checked_options_of(rule, setting);
    if (!rule->definition || map_get_bytes(&flat->valid_options, &checked, sizeof checked))
        return;
    const Value *options = merged_options(scratch, flat, rule, setting);
    const SchemaProblem *problem = validate(scratch, flat, rule, options);
    // Only options from the config are remembered as valid. Those of a comment are freed, and their
    // addresses are used again.
    if (lacks_schema(flat, rule, options))
        refuse_any_options(flat, rule, source, setting);
    else if (problem)
        options_refuse(&flat->array, rule, source, setting, problem);
    else if (source->arena == flat->array.arena)
        map_add_bytes(flat->array.arena, &flat->valid_options, &checked, sizeof checked);
    arena_reset(scratch);
}
