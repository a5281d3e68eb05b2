#include "flat/print.h"

#include "flat/bind.h"
#include "flat/language.h"
#include "flat/objects.h"
#include "flat/origins.h"
#include "flat/select.h"
#include "flat/shape.h"

typedef struct {
    Arena *arena;
    FlatArray *flat;
    const FileConfig *config;
    Blocks blocks; // those that apply
    bool refused;
} Printer;

static void refuse(Printer *p, const char *key, const char *message, const char *remedy) {
    const Block *block = language_last_with(p->config, key);
    if (!block)
        block = LAST(p->flat->blocks);
    Diagnostic *error = DIAG_ERROR(p->flat->array.run->diagnostics, CODE_INVALID_CONFIG,
                                   origin_own_site(block->entry.origin, block_site(block, key)),
                                   "ESLint cannot print this config, because %s", message);
    diag_note(error, "Linting is not affected, unless it is done with --cache.");
    diag_help(error, "%s; `eslint-resolve --file FILE` shows the config as it is", remedy);
    p->refused = true;
}

static Value *printed_or_refused(Printer *p, Printing printing, const char *key,
                                 const Value *value) {
    Value *printed = object_printed(&printing, value);
    if (printing.culprit && str_eq(printing.holder, "parser"))
        refuse(p, key, "its parser has no name", "wrap it: { ...parser, meta: { name: \"...\" } }");
    else if (printing.culprit)
        refuse(p, key,
               str_format(p->arena, "\"%s\" in \"%s\" is %s", printing.unprintable,
                          printing.holder ? printing.holder : key,
                          value_kind_name(printing.culprit)),
               "use plain data there");
    return printed;
}

static Value *print_language_options(Printer *p) {
    const Policy *policy = &p->flat->policy;
    Value *options = language_options(p->arena, p->config);
    if (!options) {
        p->refused = true;
        return NULL;
    }
    Printing printing = {.arena = p->arena,
                         .names_parsers = policy->has_languages,
                         .spreads_arrays = !policy->prints_arrays};
    const char *parser = object_id(p->arena, value_get(options, "parser"));
    if (!policy->has_languages && !parser)
        refuse(p, "languageOptions", "its parser has no name",
               "wrap it: { ...parser, meta: { name: \"...\" } }");
    else if (!policy->has_languages)
        value_set_text(p->arena, options, "parser", parser);
    return printed_or_refused(p, printing, "languageOptions", options);
}

// The value that the last block gives a key of "linterOptions", or NULL.
static const Value *last_linter_option(const Printer *p, const char *key) {
    for (size_t i = p->blocks.count; i-- > 0;) {
        const Value *value = value_get(value_get(p->blocks.items[i]->value, "linterOptions"), key);
        if (value)
            return value;
    }
    return NULL;
}

static void print_severity(const Printer *p, Value *options, const char *key, const Value *value) {
    if (!value)
        return;
    Severity severity = SEVERITY_OFF;
    if (value->kind != VALUE_BOOLEAN)
        severity = bind_severity(value);
    else if (value->boolean)
        severity = SEVERITY_WARN;
    value_set_number(p->arena, options, key, severity);
}

static Value *print_linter_options(const Printer *p) {
    Value *options = value_new(p->arena, VALUE_OBJECT);
    const Value *no_inline = last_linter_option(p, "noInlineConfig");
    const Value *unused_directives = last_linter_option(p, "reportUnusedDisableDirectives");
    const Value *unused_configs = last_linter_option(p, "reportUnusedInlineConfigs");
    if (!unused_directives && p->flat->policy.major > 8)
        unused_directives = value_boolean(p->arena, true);
    if (no_inline)
        value_set(p->arena, options, "noInlineConfig", no_inline);
    print_severity(p, options, "reportUnusedDisableDirectives", unused_directives);
    print_severity(p, options, "reportUnusedInlineConfigs", unused_configs);
    if (!options->count && !language_last_with(p->config, "linterOptions"))
        return NULL;
    return options;
}

static Value *print_rules(const Printer *p) {
    Arena *arena = p->arena;
    Value *rules = value_new(arena, VALUE_OBJECT), *unset = value_new(arena, VALUE_UNDEFINED);
    // The rules are listed in the order in which this file's blocks first name them.
    for (size_t i = 0; i < p->blocks.count; i++)
        for (size_t j = 0; j < p->blocks.items[i]->settings.count; j++)
            value_set(arena, rules, p->blocks.items[i]->settings.items[j]->member->key, unset);
    for (size_t i = 0; i < p->config->rules.count; i++) {
        const MergedRule *merged = &p->config->rules.items[i];
        Value *setting = value_add(arena, rules, merged->severity_from->member->key, VALUE_ARRAY);
        value_push(arena, setting, value_number(arena, merged->severity_from->severity));
        for (size_t j = 0; j < value_count(merged->options); j++)
            value_push(arena, setting, merged->options->items[j].value);
    }
    return rules;
}

static Value *print_plugins(const Printer *p) {
    Strings names = {0};
    Map seen = {0};
    PUSH(p->arena, names, "@");
    for (size_t i = 0; i < p->blocks.count; i++) {
        for (size_t j = 0; j < p->blocks.items[i]->plugins.count; j++) {
            const PluginCopy *copy = p->blocks.items[i]->plugins.items[j];
            if (!map_add(p->arena, &seen, copy->key->name))
                continue;
            const char *id = object_id(p->arena, value_get(copy->install->members, "naming"));
            if (id)
                PUSH(p->arena, names, str_concat(p->arena, copy->key->name, ":", id));
            else
                PUSH(p->arena, names, copy->key->name);
        }
    }
    return value_strings(p->arena, names);
}

static Value *print_processor(Printer *p) {
    const Block *block = language_last_with(p->config, "processor");
    if (!block)
        return NULL;
    const Value *processor = value_get(block->value, "processor");
    const char *name = value_text(processor);
    if (!name)
        name = object_id(p->arena, processor);
    if (name)
        return value_string(p->arena, name);
    refuse(p, "processor", "its processor has no name",
           "wrap it: { ...processor, meta: { name: \"...\" } }");
    return NULL;
}

// The order of the printed keys is a side effect of how each version of ESLint merges blocks.
static const char *const *key_order(const Printer *p) {
    static const char *const without_language[] = {
        "settings", "linterOptions", "languageOptions", "processor", "plugins", "rules", NULL};
    static const char *const with_language[] = {
        "settings", "linterOptions",   "rules",     "plugins",
        "language", "languageOptions", "processor", NULL};
    static const char *const settings_first[] = {"linterOptions", "settings", "rules",
                                                 "plugins",       "language", "languageOptions",
                                                 "processor",     NULL};
    static const char *const rules_first[] = {"linterOptions", "rules",    "settings",
                                              "plugins",       "language", "languageOptions",
                                              "processor",     NULL};
    if (!p->flat->policy.keeps_key_order)
        return p->flat->policy.has_languages ? with_language : without_language;
    for (size_t i = 0; i < p->blocks.count; i++) {
        if (value_get(p->blocks.items[i]->value, "settings"))
            return settings_first;
        if (value_get(p->blocks.items[i]->value, "rules"))
            return rules_first;
    }
    return settings_first;
}

static Value *print_key(Printer *p, const char *key) {
    Printing plain = {.arena = p->arena};
    if (str_eq(key, "settings")) {
        const Value *settings = language_settings(p->arena, p->config);
        if (!settings)
            return NULL;
        return printed_or_refused(p, plain, key, settings);
    }
    if (str_eq(key, "rules"))
        return printed_or_refused(p, plain, key, print_rules(p));
    if (str_eq(key, "linterOptions"))
        return print_linter_options(p);
    if (str_eq(key, "languageOptions"))
        return print_language_options(p);
    if (str_eq(key, "plugins"))
        return print_plugins(p);
    if (str_eq(key, "processor"))
        return print_processor(p);
    return value_string(p->arena, language_name(p->config));
}

Value *print_config(Arena *arena, const FileConfig *config) {
    Printer p = {.arena = arena, .flat = flat_array(config->array), .config = config};
    if (config->array->incomplete || !config->array->found)
        return NULL;
    if (config->file && select_status_of(arena, config) != FILE_LINTED)
        return value_new(arena, VALUE_UNDEFINED);
    for (size_t i = 0; i < p.flat->blocks.count; i++) {
        Block *block = p.flat->blocks.items[i];
        if (block_applies(block, config->matched)) {
            PUSH(arena, p.blocks, block);
            p.refused |= !shape_check(p.flat, block);
        }
    }
    Value *printed = value_new(arena, VALUE_OBJECT);
    for (const char *const *key = key_order(&p); *key && !p.refused; key++) {
        const Value *value = print_key(&p, *key);
        if (value)
            value_set(arena, printed, *key, value);
    }
    if (p.refused)
        return NULL;
    return printed;
}
