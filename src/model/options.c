#include "model/options.h"

#include "base/spelling.h"
#include "syntax/json_write.h"
#include "syntax/wire.h"

// A schema that is an array describes the options one by one.
static const Value *schema_of(Arena *arena, const Rule *rule) {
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
    return span->end ? site_at(source, span->start, span->end) : (Site){source, &setting->key_span};
}

static void report(const Rulebook *book, const Rule *rule, Source *source, const Member *setting,
                   const SchemaProblem *problem) {
    Diagnostics *diagnostics = book->binder.diagnostics;
    Arena *arena = diagnostics->arena;
    Site site = site_of(source, setting, problem);
    if (problem->too_costly) {
        diag_help(
            DIAG_ERROR(diagnostics, CODE_LIMIT_EXCEEDED, site,
                       "checking the options of \"%s\" takes too long", setting->key),
            "shorten them; if they are short, the rule's schema loops, which its author must fix");
        return;
    }
    const char *inner = problem->depth ? problem->path + strcspn(problem->path, "]") + 1 : "";
    const char *subject = !problem->depth ? "the options"
                          : *inner        ? str_format(arena, "\"%s\" in option %zu",
                                                       inner + (*inner == '.'), problem->position + 1)
                                          : str_format(arena, "option %zu", problem->position + 1);
    const char *complaint =
        problem->complaint ? problem->complaint
                           : str_concat(arena, "cannot be ", json_brief(arena, problem->value), "");
    Diagnostic *error = DIAG_ERROR(diagnostics, CODE_INVALID_OPTIONS, site, "%s of \"%s\" %s",
                                   subject, setting->key, complaint);
    diag_note(error, "The schema is that of %s.",
              rule->plugin ? plugin_origin(arena, rule->plugin) : core_label(book->tree->core));
    if (problem->misspelt)
        diag_suggest_all(error, "", spelling_suggest(arena, problem->misspelt, problem->words));
    const char *url = value_get_text(rule_about(book, rule), "url");
    if (problem->allowed.count)
        diag_help(error, "use %s", strings_list(arena, problem->allowed, "or", 16));
    else
        diag_help(error, "see %s", url ? url : "the rule's documentation");
}

// The problem lives until the checker's scratch arena is reset.
static const SchemaProblem *find_problem(OptionChecker *checker, const Rule *rule,
                                         const Member *setting) {
    Arena *arena = checker->scratch;
    return schema_validate(arena, &checker->patterns, schema_of(arena, rule),
                           value_copy(arena, options_of(arena, setting->value)), arena);
}

// Spans in JavaScript are found on demand, so a copy has them only if that was done before.
static void explain(OptionChecker *checker, const Rulebook *book, const Rule *rule, Source *source,
                    const Member *setting, const SchemaProblem *known) {
    host_locate(book->tree->store->host, source);
    const SchemaProblem *problem = known->too_costly ? known : find_problem(checker, rule, setting);
    report(book, rule, source, setting, problem ? problem : known);
}

bool options_are_valid(OptionChecker *checker, const Rule *rule, const Member *setting) {
    bool valid = !rule->definition || !find_problem(checker, rule, setting);
    arena_reset(checker->scratch);
    return valid;
}

void options_check(OptionChecker *checker, const Rulebook *book, const Rule *rule, Source *source,
                   const Member *setting) {
    const void *key[] = {setting->value, rule->definition};
    if (!rule->definition || map_get_bytes(&checker->valid, (const void *)key, sizeof key))
        return;
    const SchemaProblem *problem = find_problem(checker, rule, setting);
    if (problem)
        explain(checker, book, rule, source, setting, problem);
    else if (source->arena ==
             checker->patterns.arena) // other values are freed, and their addresses reused
        map_add_bytes(checker->patterns.arena, &checker->valid, (const void *)key, sizeof key);
    arena_reset(checker->scratch);
}

void options_check_all(OptionChecker *checker, const Rulebook *book) {
    for (size_t i = 0; i < book->tree->layers.count; i++) {
        const BoundLayer *bound = &book->layers[i];
        for (size_t j = 0; j < bound->settings.count; j++) {
            const Setting *setting = bound->settings.items[j];
            // One that is spread over copies was written for just one, and counts only if it wins.
            if (setting->severity != SEVERITY_OFF && !setting->spread)
                options_check(checker, book, setting->rule, bound->layer->body->source,
                              setting->member);
        }
    }
}

// ESLint writes defaults into the very objects that configs export, so they show wherever else
// those objects are used. An object is the same if its module has not been run anew in between.
typedef struct {
    Arena *arena, *scratch;
    const Tree *tree;
    const Visit *visit;
    Map copies;
} Sharing;

static const char *instance_name(const Sharing *sharing, const Value *value) {
    if (!value->identity || !strrchr(value->identity, '#'))
        return str_format(sharing->scratch, "%p", (const void *)value);
    size_t length = (size_t)(strrchr(value->identity, '#') - value->identity), runs = 0;
    const Numbers *visits = map_get_bytes(&sharing->tree->visit_numbers, value->identity, length);
    while (visits && runs < visits->count && visits->items[runs] <= sharing->visit->number)
        runs++;
    return str_format(sharing->scratch, "%s %zu", value->identity, runs);
}

static Value *shared_copy(Sharing *sharing, const Value *value) {
    if (!value_is_container(value))
        return (Value *)value;
    const char *name = instance_name(sharing, value);
    Value *copy = map_get(&sharing->copies, name);
    if (copy)
        return copy;
    copy = value_new(sharing->arena, value->kind);
    for (size_t i = 0; i < value->count; i++) {
        const Value *item = shared_copy(sharing, value->items[i].value);
        if (value->items[i].key)
            value_set(sharing->arena, copy, value->items[i].key, item);
        else
            value_push(sharing->arena, copy, item);
    }
    *map_slot_bytes(sharing->arena, &sharing->copies, name, strlen(name)) = copy;
    return copy;
}

void options_fill_defaults(OptionChecker *checker, const Rulebook *book) {
    Arena *arena = book->arena;
    Sharing sharing = {arena, checker->scratch, book->tree};
    for (size_t i = 0; i < book->tree->layers.count; i++) {
        const BoundLayer *bound = &book->layers[i];
        sharing.visit = bound->layer->visit;
        for (size_t j = 0; j < bound->settings.count; j++) {
            Setting *setting = bound->settings.items[j];
            const Value *value = setting->member->value;
            if (setting->severity == SEVERITY_OFF && !setting_has_options(setting))
                continue;
            // ESLint validates a copy of the list, so a default for a whole option is not kept.
            Value *kept = value_new(arena, VALUE_ARRAY),
                  *checked = value_new(checker->scratch, VALUE_ARRAY);
            for (size_t k = 1; k < value_count(value); k++) {
                value_push(arena, kept, shared_copy(&sharing, value->items[k].value));
                value_push(checker->scratch, checked, LAST(*kept).value);
            }
            setting->options = kept;
            const SchemaProblem *problem =
                setting->severity == SEVERITY_OFF
                    ? NULL
                    : schema_validate(checker->scratch, &checker->patterns,
                                      schema_of(checker->scratch, setting->rule), checked, arena);
            if (problem)
                explain(checker, book, setting->rule, bound->layer->body->source, setting->member,
                        problem);
            arena_reset(checker->scratch);
        }
    }
}
