#include "model/options.h"

#include "base/spelling.h"
#include "model/advice.h"
#include "syntax/json_write.h"
#include "syntax/wire.h"

// A schema that is an array describes the options one by one.
const Value *options_schema(Arena *arena, const Rule *rule) {
    const Value *schema = wire_peek(arena, value_get(rule->definition, "schema"));
    if (!value_is(schema, VALUE_ARRAY))
        return value_is(schema, VALUE_OBJECT) ? schema : NULL;
    Value *whole = value_new(arena, VALUE_OBJECT);
    value_set(arena, whole, "items", schema);
    value_set_number(arena, whole, "maxItems", (double)schema->count);
    return whole;
}

static Site site_of(Source *source, const Member *setting, const SchemaProblem *problem) {
    const Span *span = problem->key_span ? problem->key_span : &problem->value->span;
    if (!span->end)
        return (Site){source, &setting->key_span};
    return site_at(source, span->start, span->end);
}

// The part of the options that is wrong: `the options`, `option 2`, or `"max" in option 2`.
static const char *subject_of(Arena *arena, const SchemaProblem *problem) {
    if (!problem->depth)
        return "the options";
    const char *inner = problem->path + strcspn(problem->path, "]") + 1; // what follows "[1]"
    if (!*inner)
        return str_format(arena, "option %zu", problem->position + 1);
    if (*inner == '.')
        inner++;
    return str_format(arena, "\"%s\" in option %zu", inner, problem->position + 1);
}

static void report(const ConfigArray *array, const Rule *rule, Source *source,
                   const Member *setting, const SchemaProblem *problem) {
    Diagnostics *diagnostics = array->run->diagnostics;
    Arena *arena = diagnostics->arena;
    Site site = site_of(source, setting, problem);
    if (problem->too_costly) {
        diag_help(
            DIAG_ERROR(diagnostics, CODE_LIMIT_EXCEEDED, site,
                       "checking the options of \"%s\" takes too long", setting->key),
            "shorten them; if they are short, the rule's schema loops, which its author must fix");
        return;
    }
    const char *subject = subject_of(arena, problem);
    const char *complaint = problem->complaint;
    if (!complaint)
        complaint = str_concat(arena, "cannot be ", json_brief(arena, problem->value), "");
    Diagnostic *error = DIAG_ERROR(diagnostics, CODE_INVALID_OPTIONS, site, "%s of \"%s\" %s",
                                   subject, setting->key, complaint);
    diag_note(error, "The schema is that of %s.", rule_provider(arena, array, rule));
    if (problem->misspelt)
        diag_suggest_all(error, "", spelling_suggest(arena, problem->misspelt, problem->words));
    const char *url = value_get_text(rule_about(rule), "url");
    if (problem->allowed.count)
        diag_help(error, "use %s", strings_list(arena, problem->allowed, "or", 16));
    else
        diag_help(error, "see %s", url ? url : "the rule's documentation");
    advice_check_rule_peers(array, error, rule, source);
}

// The problem lives until the run's scratch arena is reset.
static const SchemaProblem *find_problem(Run *run, const Rule *rule, const Member *setting) {
    Arena *arena = run->scratch;
    return schema_validate(arena, &run->patterns, options_schema(arena, rule),
                           value_copy(arena, options_of(arena, setting->value)), arena);
}

// Places in JavaScript are found only on demand, so the copy that the caller checked may have none.
// This finds them, and then checks a new copy to learn where the problem is.
void options_refuse(const ConfigArray *array, const Rule *rule, Source *source,
                    const Member *setting, const SchemaProblem *found) {
    Run *run = array->run;
    host_locate(run->host, source);
    const SchemaProblem *problem = NULL;
    if (!found->too_costly)
        problem = find_problem(run, rule, setting);
    if (!problem)
        problem = found;
    report(array, rule, source, setting, problem);
}

bool options_are_valid(Run *run, const Rule *rule, const Member *setting) {
    bool valid = !rule->definition || !find_problem(run, rule, setting);
    arena_reset(run->scratch);
    return valid;
}

void options_check(const ConfigArray *array, const Rule *rule, Source *source,
                   const Member *setting) {
    Run *run = array->run;
    const void *key[] = {setting->value, rule->definition};
    if (!rule->definition || map_get_bytes(&run->valid_options, (const void *)key, sizeof key))
        return;
    const SchemaProblem *problem = find_problem(run, rule, setting);
    // A valid setting is remembered by its address. That is safe only if it lasts as long as the
    // run, because the addresses of other values are used again.
    if (problem)
        options_refuse(array, rule, source, setting, problem);
    else if (source->arena == run->arena)
        map_add_bytes(run->arena, &run->valid_options, (const void *)key, sizeof key);
    arena_reset(run->scratch);
}
