// What `eslint --print-config` prints for a flat config.
#include "flat/file_config.h"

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
} ConfigPrinter;

static void refuse(ConfigPrinter *printer, const char *key, const char *message,
                   const char *remedy) {
    const Block *block = language_last_with(printer->config, key);
    if (!block)
        block = LAST(printer->flat->blocks);
    Diagnostic *error = DIAG_ERROR(printer->flat->array.run->diagnostics, CODE_INVALID_CONFIG,
                                   origin_own_site(block->entry.origin, block_site(block, key)),
                                   "ESLint cannot print this config, because %s", message);
    diag_note(error, "Linting is not affected, unless it is done with --cache.");
    diag_help(error, "%s; `eslint-resolve --file FILE` shows the config as it is", remedy);
    printer->refused = true;
}

static Value *printed_or_refused(ConfigPrinter *printer, Printing printing, const char *key,
                                 const Value *value) {
    Value *printed = object_printed(&printing, value);
    if (printing.bad_value && str_eq(printing.parent_key, "parser"))
        refuse(printer, key, "its parser has no name",
               "wrap it: { ...parser, meta: { name: \"...\" } }");
    else if (printing.bad_value)
        refuse(printer, key,
               str_format(printer->arena, "\"%s\" in \"%s\" is %s", printing.bad_key,
                          printing.parent_key ? printing.parent_key : key,
                          value_kind_name(printing.bad_value)),
               "use plain data there");
    return printed;
}

static Value *print_language_options(ConfigPrinter *printer) {
    const FlatPolicy *policy = &printer->flat->policy;
    Value *options = language_options(printer->arena, printer->config);
    if (!options) {
        printer->refused = true;
        return NULL;
    }
    Printing printing = {.arena = printer->arena,
                         .names_parsers = policy->has_languages,
                         .spreads_arrays = !policy->prints_arrays,
                         .skips_to_json = !policy->calls_to_json};
    const char *parser = object_id(printer->arena, value_get(options, "parser"));
    if (!policy->has_languages && !parser)
        refuse(printer, "languageOptions", "its parser has no name",
               "wrap it: { ...parser, meta: { name: \"...\" } }");
    else if (!policy->has_languages)
        value_set_text(printer->arena, options, "parser", parser);
    return printed_or_refused(printer, printing, "languageOptions", options);
}

// The value that the last block gives a key of "linterOptions", or NULL.
static const Value *last_linter_option(const ConfigPrinter *printer, const char *key) {
    for (size_t i = printer->blocks.count; i-- > 0;) {
        const Value *value =
            value_get(value_get(printer->blocks.items[i]->value, "linterOptions"), key);
        if (value)
            return value;
    }
    return NULL;
}

static void print_severity(const ConfigPrinter *printer, Value *options, const char *key,
                           const Value *value) {
    if (!value)
        return;
    Severity severity = SEVERITY_OFF;
    if (value->kind != VALUE_BOOLEAN)
        severity = bind_severity(value);
    else if (value->boolean)
        severity = SEVERITY_WARN;
    value_set_number(printer->arena, options, key, severity);
}

static Value *print_linter_options(const ConfigPrinter *printer) {
    Value *options = value_new(printer->arena, VALUE_OBJECT);
    const Value *no_inline = last_linter_option(printer, "noInlineConfig");
    const Value *unused_directives = last_linter_option(printer, "reportUnusedDisableDirectives");
    const Value *unused_configs = last_linter_option(printer, "reportUnusedInlineConfigs");
    if (!unused_directives && printer->flat->policy.major > 8)
        unused_directives = value_boolean(printer->arena, true);
    if (no_inline)
        value_set(printer->arena, options, "noInlineConfig", no_inline);
    print_severity(printer, options, "reportUnusedDisableDirectives", unused_directives);
    print_severity(printer, options, "reportUnusedInlineConfigs", unused_configs);
    if (!options->count && !language_last_with(printer->config, "linterOptions"))
        return NULL;
    return options;
}

static Value *print_rules(const ConfigPrinter *printer) {
    Arena *arena = printer->arena;
    Value *rules = value_new(arena, VALUE_OBJECT), *unset = value_new(arena, VALUE_UNDEFINED);
    // The rules are listed in the order in which this file's blocks first name them.
    for (size_t i = 0; i < printer->blocks.count; i++)
        for (size_t j = 0; j < printer->blocks.items[i]->settings.count; j++)
            value_set(arena, rules, printer->blocks.items[i]->settings.items[j]->member->key,
                      unset);
    for (size_t i = 0; i < printer->config->rules.count; i++) {
        const MergedRule *merged = &printer->config->rules.items[i];
        Value *setting = value_add(arena, rules, merged->severity_from->member->key, VALUE_ARRAY);
        value_push(arena, setting, value_number(arena, merged->severity_from->severity));
        for (size_t j = 0; j < value_count(merged->options); j++)
            value_push(arena, setting, merged->options->items[j].value);
    }
    return rules;
}

static Value *print_plugins(const ConfigPrinter *printer) {
    Strings names = {0};
    Map seen = {0};
    PUSH(printer->arena, names, "@");
    for (size_t i = 0; i < printer->blocks.count; i++) {
        for (size_t j = 0; j < printer->blocks.items[i]->plugins.count; j++) {
            const PluginCopy *copy = printer->blocks.items[i]->plugins.items[j];
            if (!map_add(printer->arena, &seen, copy->key->name))
                continue;
            const char *id = object_id(printer->arena, value_get(copy->install->members, "naming"));
            if (id)
                PUSH(printer->arena, names, str_concat(printer->arena, copy->key->name, ":", id));
            else
                PUSH(printer->arena, names, copy->key->name);
        }
    }
    return value_strings(printer->arena, names);
}

static Value *print_processor(ConfigPrinter *printer) {
    const Block *block = language_last_with(printer->config, "processor");
    if (!block)
        return NULL;
    const Value *processor = value_get(block->value, "processor");
    const char *name = value_text(processor);
    if (!name)
        name = object_id(printer->arena, processor);
    if (name)
        return value_string(printer->arena, name);
    refuse(printer, "processor", "its processor has no name",
           "wrap it: { ...processor, meta: { name: \"...\" } }");
    return NULL;
}

// The order of the printed keys is a side effect of how each version of ESLint merges blocks.
static const char *const *key_order(const ConfigPrinter *printer) {
    static const char *const rules_last[] = {
        "settings",  "linterOptions", "language", "languageOptions",
        "processor", "plugins",       "rules",    NULL};
    static const char *const rules_early[] = {"settings", "linterOptions",   "rules",     "plugins",
                                              "language", "languageOptions", "processor", NULL};
    static const char *const settings_first[] = {"linterOptions", "settings", "rules",
                                                 "plugins",       "language", "languageOptions",
                                                 "processor",     NULL};
    static const char *const rules_first[] = {"linterOptions", "rules",    "settings",
                                              "plugins",       "language", "languageOptions",
                                              "processor",     NULL};
    if (!printer->flat->policy.keeps_key_order)
        return printer->flat->policy.prints_rules_early ? rules_early : rules_last;
    for (size_t i = 0; i < printer->blocks.count; i++) {
        if (value_get(printer->blocks.items[i]->value, "settings"))
            return settings_first;
        if (value_get(printer->blocks.items[i]->value, "rules"))
            return rules_first;
    }
    return settings_first;
}

static Value *print_key(ConfigPrinter *printer, const char *key) {
    Printing plain = {.arena = printer->arena};
    if (str_eq(key, "settings")) {
        const Value *settings = language_settings(printer->arena, printer->config);
        if (!settings)
            return NULL;
        return printed_or_refused(printer, plain, key, settings);
    }
    if (str_eq(key, "rules"))
        return printed_or_refused(printer, plain, key, print_rules(printer));
    if (str_eq(key, "linterOptions"))
        return print_linter_options(printer);
    if (str_eq(key, "languageOptions"))
        return print_language_options(printer);
    if (str_eq(key, "plugins"))
        return print_plugins(printer);
    if (str_eq(key, "processor"))
        return print_processor(printer);
    if (!printer->flat->policy.has_languages)
        return NULL;
    return value_string(printer->arena, language_name(printer->config));
}

Value *print_config(Arena *arena, const FileConfig *config) {
    ConfigPrinter printer = {.arena = arena, .flat = flat_array(config->array), .config = config};
    if (config->array->incomplete || !config->array->found)
        return NULL;
    if (config->file && select_status_of(arena, config) != FILE_LINTED)
        return value_new(arena, VALUE_UNDEFINED);
    for (size_t i = 0; i < printer.flat->blocks.count; i++) {
        Block *block = printer.flat->blocks.items[i];
        if (block_applies(block, config->matched)) {
            PUSH(arena, printer.blocks, block);
            printer.refused |= !shape_check(printer.flat, block);
        }
    }
    Value *printed = value_new(arena, VALUE_OBJECT);
    for (const char *const *key = key_order(&printer); *key && !printer.refused; key++) {
        const Value *value = print_key(&printer, *key);
        if (value)
            value_set(arena, printed, *key, value);
    }
    if (printer.refused)
        return NULL;
    return printed;
}
