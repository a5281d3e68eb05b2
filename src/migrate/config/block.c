#include "migrate/config/block.h"

#include "eslintrc/language.h"
#include "generate/js.h"
#include "migrate/config/rule_directories.h"
#include "migrate/installed.h"
#include "model/es_globals.h"
#include "syntax/json_write.h"

enum { MOST_RULES_IN_A_LINE = 2 };

typedef struct {
    FileTranslator *translator;
    Arena *arena;
    const ConfigSection *section;
    const Entry *entry;           // empty for a correction alone
    const Correction *correction; // likewise
} BlockBuilder;

// `written` is the value in the user's file that the code stands for, or NULL.
static void add_word(BlockBuilder *builder, JsNode *object, const char *key, const char *code,
                     const Value *written) {
    JsNode *node = js_node_word(builder->arena, code);
    if (written) {
        Member member = translator_member(builder->translator, written);
        translator_add(builder->translator, object, key, node, &member);
    } else {
        translator_add(builder->translator, object, key, node, NULL);
    }
}

static void add_value(BlockBuilder *builder, JsNode *object, const char *key, const Value *value) {
    if (!value || (value_is_container(value) && !value->count && !value->span.end))
        return;
    Member written = translator_member(builder->translator, value);
    JsNode *node = translator_value(builder->translator, value);
    node->is_tall = str_eq(key, "rules") && node->items.count > MOST_RULES_IN_A_LINE;
    if (!node->close || node->items.count || node->below.count)
        translator_add(builder->translator, object, key, node, &written);
}

// An object with the same members and places, which can be changed.
static Value *shallow_copy(Arena *arena, const Value *object) {
    Value *copy = value_new(arena, VALUE_OBJECT);
    if (object)
        copy->span = object->span;
    for (size_t i = 0; i < value_count(object); i++)
        value_set(arena, copy, object->items[i].key, object->items[i].value)->key_span =
            object->items[i].key_span;
    return copy;
}

static const Value *corrected(Arena *arena, const Value *written, const Value *correction) {
    if (!value_is(written, VALUE_OBJECT) || !value_is(correction, VALUE_OBJECT))
        return correction ? correction : written;
    Value *merged = shallow_copy(arena, written);
    for (size_t i = 0; i < correction->count; i++) {
        const Member *member = &correction->items[i];
        value_set(arena, merged, member->key,
                  corrected(arena, value_get(written, member->key), member->value));
    }
    return merged;
}

static bool is_within(const Selector *selector, const Selector *outer) {
    while (selector && selector != outer)
        selector = selector->outer;
    return selector == outer;
}

static bool is_below(const Origin *origin, const Origin *ancestor) {
    while (origin && origin != ancestor)
        origin = origin->parent;
    return origin != NULL;
}

// Whether a config that the user's file extends brings the plugin, for all the files of the block.
static bool is_brought(const BlockBuilder *builder, const Plugin *plugin) {
    const ConfigArray *array = builder->section->array;
    for (size_t i = 0; i < array->entries.count && !builder->translator->writer->is_snapshot; i++) {
        const Entry *other = array->entries.items[i];
        for (size_t j = 0; j < other->plugins.count; j++)
            if (other->plugins.items[j].plugin->in_use == plugin->in_use &&
                other->origin->node != builder->entry->origin->node &&
                is_below(other->origin, builder->entry->origin) &&
                is_within(builder->entry->selector, other->selector))
                return true;
    }
    return false;
}

static void add_plugins(BlockBuilder *builder, JsNode *object) {
    JsNode *plugins = js_node_object(builder->arena);
    Strings ids = {0};
    for (size_t i = 0; i < builder->entry->plugins.count; i++) {
        const Plugin *plugin = builder->entry->plugins.items[i].plugin->in_use;
        if (!plugin || !plugin->install || strings_have(ids, plugin->id) ||
            is_brought(builder, plugin))
            continue;
        PUSH(builder->arena, ids, plugin->id);
        add_word(builder, plugins, plugin->id,
                 writer_plugin(builder->translator->writer, builder->section, plugin), NULL);
    }
    // ESLint would split such an ID at the wrong slash.
    for (size_t i = 0; i < ids.count && str_eq(plugins->open, "{"); i++) {
        if (*ids.items[i] != '@' && strchr(ids.items[i], '/')) {
            generator_use_helper(builder->translator->writer->generator, "withScopes");
            plugins->open = "withScopes({";
            plugins->close = "})";
        }
    }
    if (ids.count)
        translator_add(builder->translator, object, "plugins", plugins, NULL);
}

// An environment's edition counts only where no config names one.
static const Value *edition_of_environments(const BlockBuilder *builder) {
    int year = 0;
    for (size_t i = 0; i < value_count(builder->entry->env); i++)
        if (value_truthy(builder->entry->env->items[i].value) &&
            language_environment_year(builder->entry->env->items[i].key) > year)
            year = language_environment_year(builder->entry->env->items[i].key);
    const ConfigArray *array = builder->section->array;
    for (size_t i = 0; i < array->entries.count && year; i++) {
        const Entry *other = array->entries.items[i];
        if (value_get(other->parser_options, "ecmaVersion") &&
            is_within(builder->entry->selector, other->selector))
            return NULL;
    }
    return year ? value_number(builder->arena, year) : NULL;
}

// {ecmaVersion, sourceType, parserOptions}: flat config has the first two outside the third.
static const Value *written_language(const BlockBuilder *builder) {
    const Value *written = builder->entry->parser_options;
    Value *language = value_new(builder->arena, VALUE_OBJECT);
    Value *options = value_add(builder->arena, language, "parserOptions", VALUE_OBJECT);
    const Value *edition = edition_of_environments(builder);
    if (edition)
        value_set(builder->arena, language, "ecmaVersion", edition);
    for (size_t i = 0; i < value_count(written); i++) {
        const Member *member = &written->items[i];
        Value *value = member->value;
        if (str_eq(member->key, "ecmaVersion")) {
            if (es_edition(value))
                value = value_number(builder->arena, es_edition(value));
            else
                value = value_string(builder->arena, "latest");
            value->span = member->value->span;
        }
        bool moves = str_among(member->key, WORDS("ecmaVersion", "sourceType"));
        value_set(builder->arena, moves ? language : options, member->key, value)->key_span =
            member->key_span;
    }
    return language;
}

static void add_spread(BlockBuilder *builder, JsNode *globals, const char *code,
                       const Member *written) {
    translator_add(builder->translator, globals, NULL,
                   js_node_word(builder->arena, str_concat(builder->arena, "...", code, "")),
                   written);
}

static void add_environments(BlockBuilder *builder, JsNode *globals) {
    ModuleWriter *writer = builder->translator->writer;
    const Correction *correction = builder->correction;
    for (size_t i = 0; i < correction->off.count; i++) {
        const char *code = writer_environment(writer, builder->section, correction->off.items[i]);
        add_spread(builder, globals, generator_call(writer->generator, "off", code), NULL);
    }
    Strings spread = {0};
    for (size_t i = 0; i < value_count(builder->entry->env); i++) {
        const Member *member = &builder->entry->env->items[i];
        if (!value_truthy(member->value) || language_environment_year(member->key) ||
            str_eq(member->key, "builtin") ||
            (builder->section->array->core->install &&
             !installed_globals(builder->section->array, member->key)))
            continue;
        PUSH(builder->arena, spread, member->key);
        const Member *written = value_member(layer_of(builder->entry)->body->env, member->key);
        add_spread(builder, globals, writer_environment(writer, builder->section, member->key),
                   written);
    }
    for (size_t i = 0; i < correction->on.count; i++)
        if (!strings_have(spread, correction->on.items[i]))
            add_spread(builder, globals,
                       writer_environment(writer, builder->section, correction->on.items[i]), NULL);
}

static JsNode *globals_node(BlockBuilder *builder) {
    JsNode *globals = js_node_object(builder->arena);
    add_environments(builder, globals);
    const Value *named =
        corrected(builder->arena, builder->entry->globals, builder->correction->globals);
    for (size_t i = 0; i < value_count(named); i++) {
        const Member *member = &named->items[i];
        Value *access = value_string(builder->arena, global_access(member->value));
        access->span = member->value->span;
        translator_add(builder->translator, globals, member->key,
                       translator_value(builder->translator, access), member);
    }
    globals->is_dense = value_count(builder->correction->globals) > 0;
    if (globals->items.count == 1 && !named && !globals->items.items[0]->above.count &&
        !globals->items.items[0]->beside)
        return js_node_word(builder->arena, globals->items.items[0]->open + strlen("..."));
    return globals;
}

static void add_parser(BlockBuilder *builder, JsNode *language) {
    const Entry *from =
        builder->correction->parser_from ? builder->correction->parser_from : builder->entry;
    const Diagnostic *problem = from->parser.problem;
    if (from->parser.file) {
        const Value *written = NULL;
        if (from == builder->entry && builder->translator->source)
            written = layer_of(from)->body->parser;
        add_word(builder, language, "parser",
                 writer_parser(builder->translator->writer, builder->section, from), written);
    } else if (problem) {
        PUSH(builder->arena, language->below,
             generator_leave_out(builder->translator->writer->generator, problem->site,
                                 problem->message, "install it, and migrate again"));
    }
}

static void add_language(BlockBuilder *builder, JsNode *object) {
    JsNode *language = js_node_object(builder->arena);
    const Value *values =
        corrected(builder->arena, written_language(builder), builder->correction->language);
    add_value(builder, language, "ecmaVersion", value_get(values, "ecmaVersion"));
    add_value(builder, language, "sourceType", value_get(values, "sourceType"));
    add_parser(builder, language);
    add_value(builder, language, "parserOptions", value_get(values, "parserOptions"));
    JsNode *globals = globals_node(builder);
    if (globals->items.count || !globals->close)
        translator_add(builder->translator, language, "globals", globals, NULL);
    if (language->items.count || language->below.count)
        translator_add(builder->translator, object, "languageOptions", language, NULL);
}

static void add_linter_options(BlockBuilder *builder, JsNode *object) {
    Value *options = value_new(builder->arena, VALUE_OBJECT);
    if (builder->entry->no_inline_config)
        value_set(builder->arena, options, "noInlineConfig", builder->entry->no_inline_config);
    if (builder->entry->report_unused)
        value_set(builder->arena, options, "reportUnusedDisableDirectives",
                  builder->entry->report_unused);
    add_value(builder, object, "linterOptions",
              corrected(builder->arena, options, builder->correction->linter_options));
}

// ESLint 9 takes a severity in lower case only.
static const Value *setting_value(Arena *arena, const Setting *setting) {
    const Value *value = setting->member->value;
    bool is_list = value->kind == VALUE_ARRAY;
    const char *severity = value_text(is_list ? value->items[0].value : value);
    if (!severity || str_eq(severity, severity_name(setting->severity)))
        return value;
    Value *plain = value_string(arena, severity_name(setting->severity));
    if (!is_list)
        return plain;
    Value *list = value_new(arena, VALUE_ARRAY);
    value_push(arena, list, plain);
    for (size_t i = 1; i < value->count; i++)
        value_push(arena, list, value->items[i].value);
    return list;
}

static const Value *rules_of(const BlockBuilder *builder) {
    if (builder->correction->rules)
        return builder->correction->rules;
    Value *rules = value_new(builder->arena, VALUE_OBJECT);
    if (builder->entry->origin && layer_of(builder->entry)->body->rules)
        rules->span = layer_of(builder->entry)->body->rules->span;
    for (size_t i = 0; i < builder->entry->rules.count; i++) {
        const Setting *setting = builder->entry->rules.items[i];
        const char *id =
            rule_directories_id(builder->arena, builder->section->array, setting->rule);
        value_set(builder->arena, rules, id, setting_value(builder->arena, setting))->key_span =
            setting->member->key_span;
    }
    return rules;
}

// The comment goes above the outermost of the block, its languageOptions and its globals that holds
// nothing else, so that a small block still fits in one line.
static void explain_globals(BlockBuilder *builder, JsNode *node) {
    if (!builder->correction->off.count && !value_count(builder->correction->globals))
        return;
    JsNode *commented = node;
    for (const char *const *key = WORDS("languageOptions: ", "globals: "); *key; key++) {
        JsNode *parent = node;
        for (size_t i = 0; i < parent->items.count; i++)
            if (str_eq(parent->items.items[i]->key, *key))
                node = parent->items.items[i];
        if (parent->items.count > 1)
            commented = node;
    }
    PUSH(builder->arena, commented->above,
         "Only the globals that eslintrc defined, whatever the ecmaVersion.");
}

void block_fill(FileTranslator *translator, JsNode *object, const Layer *layer,
                const Correction *correction) {
    BlockBuilder builder = {.translator = translator,
                            .arena = translator->arena,
                            .section = translator->location.region->section,
                            .entry = layer ? &layer->entry : &(Entry){0},
                            .correction = correction ? correction : &(Correction){0}};
    if (layer && layer->implicit && is_brought(&builder, layer->implicit))
        return;
    add_plugins(&builder, object);
    add_language(&builder, object);
    add_linter_options(&builder, object);
    const Entry *from =
        builder.correction->processor_from ? builder.correction->processor_from : builder.entry;
    if (from->processor.name)
        add_word(&builder, object, "processor",
                 json_quote(builder.arena, processor_id(builder.arena, from->processor)), NULL);
    add_value(&builder, object, "settings",
              corrected(builder.arena, builder.entry->settings, builder.correction->settings));
    add_value(&builder, object, "rules", rules_of(&builder));
    explain_globals(&builder, object);
}
