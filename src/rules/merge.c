#include "rules/merge.h"

#include "base/path.h"

#include <stdlib.h>

static bool any_matches(Globs globs, const char *relative, const Patterns *patterns,
                        Diagnostics *diagnostics) {
    for (size_t i = 0; i < globs.count; i++) {
        bool known_costly = globs.items[i]->too_costly;
        if (glob_match(globs.items[i], relative))
            return true;
        if (globs.items[i]->too_costly && !known_costly)
            diag_help(DIAG_ERROR(diagnostics, CODE_LIMIT_EXCEEDED, patterns->site,
                                 "matching this pattern takes too long"),
                      "use fewer nested groups in it");
    }
    return false;
}

void merge_match(const Tree *tree, const char *file, bool *matched, Diagnostics *diagnostics) {
    const char *base = NULL, *relative = "";
    for (size_t i = 0; i < tree->conditions.count; i++) {
        const Condition *condition = tree->conditions.items[i];
        const Patterns *patterns = condition->patterns;
        if (condition->base != base)
            relative = path_relative(tree->arena, base = condition->base, file);
        matched[i] = (!condition->outer || matched[condition->outer->index]) &&
                     any_matches(patterns->files, relative, patterns, diagnostics) &&
                     !any_matches(patterns->excluded, relative, patterns, diagnostics);
    }
}

bool merge_applies(const Layer *layer, const bool *matched) {
    return !layer->condition || (matched && matched[layer->condition->index]);
}

// The slot that a key or position of the source has in the target, made if need be. An array has
// none for a key that is not a number.
static Value **slot_in(Arena *arena, Value *target, const char *key, size_t position) {
    enum { MOST_GAP = 1024 };
    if (target->kind == VALUE_OBJECT) {
        key = key ? key : str_format(arena, "%zu", position);
        Member *member = value_member(target, key);
        return &(member ? member : value_set(arena, target, key, value_new(arena, VALUE_UNDEFINED)))
                    ->value;
    }
    char *end = NULL;
    position = key ? strtoul(key, &end, 10) : position;
    if (key && (!str_has_char("0123456789", *key) || *end || position > target->count + MOST_GAP))
        return NULL;
    while (target->count <= position)
        value_push(arena, target, value_new(arena, VALUE_UNDEFINED));
    return &target->items[position].value;
}

bool merge_drops_key(const char *key) {
    static const char *const inherited[] = {"__proto__",
                                            "__defineGetter__",
                                            "__defineSetter__",
                                            "__lookupGetter__",
                                            "__lookupSetter__",
                                            "constructor",
                                            "hasOwnProperty",
                                            "isPrototypeOf",
                                            "propertyIsEnumerable",
                                            "toLocaleString",
                                            "toString",
                                            "valueOf",
                                            NULL};
    return key && str_has_char("_chiptv", key[0]) && str_among(key, inherited);
}

void merge_beneath(Arena *arena, Value *target, const Value *source) {
    for (size_t i = 0; i < value_count(source); i++) {
        const Member *member = &source->items[i];
        if (member->value->kind == VALUE_UNDEFINED || merge_drops_key(member->key))
            continue;
        Value **slot = slot_in(arena, target, member->key, i);
        if (slot && (*slot)->kind == VALUE_UNDEFINED) {
            bool is_object = value_is_container(member->value) || member->value->kind == VALUE_DATE;
            *slot = is_object ? value_new(arena, member->value->kind == VALUE_ARRAY ? VALUE_ARRAY
                                                                                    : VALUE_OBJECT)
                              : member->value;
            if (is_object)
                (*slot)->identity = member->value->identity;
        }
        if (slot && value_is_container(*slot))
            merge_beneath(arena, *slot, member->value);
    }
}

Merged merge_language(Arena *arena, const Rulebook *book, const bool *matched) {
    Merged merged = {.matched = matched,
                     .env = value_new(arena, VALUE_OBJECT),
                     .globals = value_new(arena, VALUE_OBJECT),
                     .parser_options = value_new(arena, VALUE_OBJECT),
                     .settings = value_new(arena, VALUE_OBJECT)};
    Map plugins = {0};
    for (size_t i = book->tree->layers.count; i-- > 0;) {
        const BoundLayer *bound = &book->layers[i];
        const Body *body = bound->layer->body;
        if (!merge_applies(bound->layer, matched))
            continue;
        merged.parser_from =
            merged.parser_from || !body->parser ? merged.parser_from : bound->layer;
        merged.processor_from =
            merged.processor_from || !bound->processor ? merged.processor_from : bound;
        merged.no_inline_config =
            merged.no_inline_config ? merged.no_inline_config : body->no_inline_config;
        merged.report_unused = merged.report_unused ? merged.report_unused : body->report_unused;
        merge_beneath(arena, merged.env, bound->env);
        merge_beneath(arena, merged.globals, body->globals);
        merge_beneath(arena, merged.parser_options, body->parser_options);
        merge_beneath(arena, merged.settings, body->settings);
        for (size_t j = 0; j < bound->layer->uses.count; j++)
            map_slot(arena, &plugins, bound->layer->uses.items[j].plugin->name);
    }
    for (size_t i = plugins.count; i-- > 0;)
        PUSH(arena, merged.plugin_names, plugins.items[i].key);
    return merged;
}

Verdict merge_rule(const Rule *rule, const bool *matched) {
    Verdict verdict = {.rule = rule};
    for (size_t i = rule->settings.count; i-- > 0 && !verdict.options_from;) {
        const Setting *setting = rule->settings.items[i];
        if (!merge_applies(setting->layer, matched))
            continue;
        verdict.severity_from = verdict.severity_from ? verdict.severity_from : setting;
        verdict.options_from = setting_has_options(setting) ? setting : NULL;
    }
    return verdict;
}

Merged merge_all(Arena *arena, const Rulebook *book, const bool *matched) {
    Merged merged = merge_language(arena, book, matched);
    merged.rules.items = arena_alloc_raw(arena, book->rules.count * sizeof(Verdict));
    for (size_t i = 0; i < book->rules.count; i++) {
        Verdict verdict = merge_rule(book->rules.items[i].value, matched);
        if (verdict.severity_from)
            merged.rules.items[merged.rules.count++] = verdict;
    }
    return merged;
}

IgnoreSources merge_ignores(Arena *arena, const Tree *tree, const bool *matched) {
    IgnoreSources sources = {0};
    PUSH(arena, sources, (IgnoreSource){.base = tree->store->host->cwd});
    PUSH(arena, sources.items[0].patterns, IGNORE_DEFAULT);
    for (size_t i = 0; i < tree->layers.count; i++) {
        const Layer *layer = tree->layers.items[i];
        if (layer->body->ignore_patterns && merge_applies(layer, matched))
            PUSH(arena, sources,
                 (IgnoreSource){value_texts(arena, layer->body->ignore_patterns),
                                layer->visit->match_base, false});
    }
    if (tree->ignore_file)
        PUSH(arena, sources, *tree->ignore_file);
    return sources;
}

bool verdict_is_on(const Verdict *verdict) {
    return verdict->severity_from && verdict->severity_from->severity != SEVERITY_OFF;
}

bool verdict_is_listed(const Tree *tree, const Verdict *verdict) {
    RuleStatus status = verdict->rule->status;
    return tree->mode == MODE_ESLINT || status == RULE_KNOWN ||
           (status == RULE_UNKNOWN && !verdict_is_on(verdict));
}
