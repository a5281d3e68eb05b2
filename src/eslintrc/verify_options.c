// Checks every setting's options, and fills in their defaults as ESLint 8 does.
#include "eslintrc/verify.h"

#include "model/options.h"

void verify_options(const Tree *tree) {
    for (size_t i = 0; i < tree->array.entries.count; i++) {
        const Layer *layer = tree_layer(tree, i);
        for (size_t j = 0; j < layer->entry.rules.count; j++) {
            const Setting *setting = layer->entry.rules.items[j];
            // A setting that applies to several copies was written for just one of them, so it is
            // checked later, and only if its options are the final ones.
            if (setting->severity != SEVERITY_OFF && !setting->spread)
                options_check(&tree->array, setting->rule, layer->body->source, setting->member);
        }
    }
}

// ESLint writes defaults into the very objects that configs export, so the defaults also show
// wherever else those objects are used. To match that, each object is copied once, and its copy is
// shared. Two uses are the same object unless ESLint ran its module again between them.
typedef struct {
    Arena *arena, *scratch;
    const Tree *tree;
    const Visit *visit;
    Map copies;
} SharedOptions;

static const char *instance_name(const SharedOptions *shared, const Value *value) {
    if (!value->identity || !strrchr(value->identity, '#'))
        return str_format(shared->scratch, "%p", (const void *)value);
    size_t length = (size_t)(strrchr(value->identity, '#') - value->identity), runs = 0;
    const VisitNumbers *visits =
        map_get_bytes(&shared->tree->visit_numbers, value->identity, length);
    while (visits && runs < visits->count && visits->items[runs] <= shared->visit->number)
        runs++;
    return str_format(shared->scratch, "%s %zu", value->identity, runs);
}

static Value *shared_copy(SharedOptions *shared, const Value *value) {
    if (!value_is_container(value))
        return (Value *)value;
    const char *name = instance_name(shared, value);
    Value *copy = map_get(&shared->copies, name);
    if (copy)
        return copy;
    copy = value_new(shared->arena, value->kind);
    for (size_t i = 0; i < value->count; i++) {
        const Value *item = shared_copy(shared, value->items[i].value);
        if (value->items[i].key)
            value_set(shared->arena, copy, value->items[i].key, item);
        else
            value_push(shared->arena, copy, item);
    }
    *map_slot_bytes(shared->arena, &shared->copies, name, strlen(name)) = copy;
    return copy;
}

void verify_options_and_fill_defaults(const Tree *tree) {
    Arena *arena = tree->array.arena;
    Run *run = tree->array.run;
    SharedOptions shared = {arena, run->scratch, tree};
    for (size_t i = 0; i < tree->array.entries.count; i++) {
        const Layer *layer = tree_layer(tree, i);
        shared.visit = layer->visit;
        for (size_t j = 0; j < layer->entry.rules.count; j++) {
            Setting *setting = layer->entry.rules.items[j];
            const Value *value = setting->member->value;
            if (setting->severity == SEVERITY_OFF && !setting_has_options(setting))
                continue;
            // ESLint validates a copy of the list, so a default for a whole option is not kept.
            Value *kept = value_new(arena, VALUE_ARRAY),
                  *checked = value_new(run->scratch, VALUE_ARRAY);
            for (size_t k = 1; k < value_count(value); k++) {
                value_push(arena, kept, shared_copy(&shared, value->items[k].value));
                value_push(run->scratch, checked, LAST(*kept).value);
            }
            setting->options = kept;
            const SchemaProblem *problem = NULL;
            if (setting->severity != SEVERITY_OFF)
                problem =
                    schema_validate(run->scratch, &run->patterns,
                                    options_schema(run->scratch, setting->rule), checked, arena);
            if (problem)
                options_refuse(&tree->array, setting->rule, layer->body->source, setting->member,
                               problem);
            arena_reset(run->scratch);
        }
    }
}
