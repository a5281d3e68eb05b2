#include "flat/language.h"

#include "base/path.h"
#include "base/spelling.h"
#include "flat/bind.h"
#include "flat/javascript.h"
#include "flat/load.h"
#include "flat/objects.h"
#include "flat/origins.h"
#include "flat/shape.h"

// The value as reports show it. Unlike --print-config, they accept values that ESLint cannot print.
static Value *shown(Arena *arena, const Value *value, bool names_parsers) {
    if (!value)
        return NULL;
    return object_printed(&(Printing){.arena = arena, .names_parsers = names_parsers}, value);
}

static Value *shown_member(Arena *arena, const Value *options, const char *key) {
    Value *holder = value_new(arena, VALUE_OBJECT);
    const Value *value = value_get(options, key);
    if (!value_is(value, VALUE_OBJECT))
        return NULL;
    value_set(arena, holder, key, value);
    Value *own = value_get(shown(arena, holder, true), key);
    if (value_is(own, VALUE_OBJECT))
        return own;
    return shown(arena, value, false);
}

// "language" and the options that the model has no field for; NULL when there are none.
static Value *other_options(Arena *arena, const char *language, const Value *options) {
    Value *others = value_new(arena, VALUE_OBJECT);
    if (language)
        value_set_text(arena, others, "language", language);
    for (size_t i = 0; value_is(options, VALUE_OBJECT) && i < options->count; i++)
        if (!str_among(options->items[i].key, WORDS("globals", "parser", "parserOptions")))
            value_set(arena, others, options->items[i].key, options->items[i].value);
    if (!others->count)
        return NULL;
    return shown(arena, others, true);
}

static Parser parser_of(Arena *arena, const Block *block, const Value *parser) {
    const char *id = object_id(arena, parser);
    return (Parser){.name = id ? id : "(a parser with no name)",
                    .file = object_path(arena, parser, KEY_FILE),
                    .site = block_site(block, "languageOptions")};
}

static Processor processor_of(FlatArray *flat, const Value *processor) {
    Arena *arena = flat->array.arena;
    const char *text = value_text(processor), *id = object_id(arena, processor);
    if (!text)
        text = value_get_text(processor, KEY_MEMBER);
    if (!text)
        return (Processor){.name = id ? id : "(a processor with no name)"};
    PluginReference reference = reference_of_member(arena, text);
    const PluginKey *key = bind_find_key(flat, reference.key);
    if (!key)
        return (Processor){.name = text};
    return (Processor){.name = reference.name, .plugin = key->copies.items[0]->plugin};
}

void language_describe(FlatArray *flat, Block *block) {
    Arena *arena = flat->array.arena;
    Entry *entry = &block->entry;
    const Value *options = value_get(block->value, "languageOptions"),
                *globals = value_get(options, "globals"),
                *settings = value_get(block->value, "settings"),
                *processor = value_get(block->value, "processor");
    const char *language = value_get_text(block->value, "language");
    if (value_is(globals, VALUE_OBJECT))
        entry->globals = globals;
    if (value_is(settings, VALUE_OBJECT))
        entry->settings = shown(arena, settings, false);
    if (options || language) {
        entry->parser_options = shown_member(arena, options, "parserOptions");
        entry->language = other_options(arena, language, options);
    }
    if (value_get(options, "parser"))
        entry->parser = parser_of(arena, block, value_get(options, "parser"));
    if (processor)
        entry->processor = processor_of(flat, processor);
}

const Block *language_last_with(const FileConfig *config, const char *key) {
    const FlatArray *flat = flat_array(config->array);
    for (size_t i = flat->blocks.count; i-- > 0;)
        if (block_applies(flat->blocks.items[i], config->matched) &&
            value_get(flat->blocks.items[i]->value, key))
            return flat->blocks.items[i];
    return NULL;
}

const char *language_name(const FileConfig *config) {
    const Block *block = language_last_with(config, "language");
    if (block && value_get_text(block->value, "language"))
        return value_get_text(block->value, "language");
    return JAVASCRIPT;
}

// An object with methods, such as a parser, is never merged with another. The later replaces it.
static void merge_options(Arena *arena, Value *merged, const Value *later, Map *copies) {
    object_merge(arena, merged, later, copies);
    for (size_t i = 0; value_is(later, VALUE_OBJECT) && i < later->count; i++) {
        Member *member = value_member(merged, later->items[i].key);
        if (object_is(later->items[i].value) && object_has_method(member->value))
            member->value = later->items[i].value;
    }
}

// Merges "settings" or "languageOptions" over the blocks that apply. NULL when none has the key.
static Value *merge_key(Arena *arena, const FileConfig *config, const char *key) {
    const FlatArray *flat = flat_array(config->array);
    Value *merged = NULL;
    Map copies = {0};
    for (size_t i = 0; i < flat->blocks.count; i++) {
        const Block *block = flat->blocks.items[i];
        if (!block_applies(block, config->matched))
            continue;
        const Value *value = value_get(block->value, key);
        if (!value)
            continue;
        if (!merged)
            merged = value_new(arena, VALUE_OBJECT);
        if (str_eq(key, "settings"))
            object_merge(arena, merged, value, &copies);
        else
            merge_options(arena, merged, value, &copies);
    }
    // The command of an early release ends the array with empty "parserOptions". They replace any
    // that have a function in them.
    if (flat->policy.adds_globals && flat->policy.has_languages && !str_eq(key, "settings") &&
        object_has_method(value_get(merged, "parserOptions")))
        value_add(arena, merged, "parserOptions", VALUE_OBJECT);
    return merged;
}

Value *language_settings(Arena *arena, const FileConfig *config) {
    return merge_key(arena, config, "settings");
}

static Value *or_empty(Arena *arena, Value *object) {
    if (value_is(object, VALUE_OBJECT))
        return object;
    return value_new(arena, VALUE_OBJECT);
}

void language_complete(Arena *arena, FileConfig *config) {
    const FlatArray *flat = flat_array(config->array);
    const char *language = language_name(config);
    Value *options = value_new(arena, VALUE_OBJECT);
    if (str_eq(language, JAVASCRIPT) || !flat->policy.has_language_defaults)
        options = javascript_defaults(arena, flat);
    if (str_eq(language, JAVASCRIPT))
        language = "js";
    merge_options(arena, options, merge_key(arena, config, "languageOptions"), &(Map){0});
    if (!config->report_unused && flat->policy.major > 8)
        config->report_unused = value_string(arena, "warn");
    config->env = value_new(arena, VALUE_OBJECT);
    config->globals = or_empty(arena, value_get(options, "globals"));
    config->parser_options = or_empty(arena, shown_member(arena, options, "parserOptions"));
    config->language = other_options(arena, language, options);
    config->settings = or_empty(arena, shown(arena, language_settings(arena, config), false));
}

const PluginCopy *language_find_member(Arena *arena, const FileConfig *config, const Block *block,
                                       const char *key, const char *part) {
    FlatArray *flat = flat_array(config->array);
    Arena *lasting = flat->array.arena;
    const char *text = value_get_text(block->value, key);
    PluginReference reference = reference_of_member(arena, text);
    PluginCopies copies =
        bind_copies_for(arena, bind_find_key(flat, reference.key), config->matched);
    Strings names = {0};
    if (copies.count)
        names = install_names(arena, copies.items[0]->install, part);
    if (copies.count && strings_have(names, reference.name))
        return copies.items[0];
    Site site = origin_own_site(block->entry.origin, block_site(block, key));
    Code code = CODE_INVALID_CONFIG;
    if (!copies.count)
        code = CODE_UNKNOWN_PLUGIN;
    else if (str_eq(key, "processor"))
        code = CODE_UNKNOWN_PROCESSOR;
    Diagnostic *error = DIAG_ERROR(flat->array.run->diagnostics, code, site,
                                   "there is no %s \"%s\" for the files of this block", key, text);
    const char *name = reference.key ? reference.key : "@";
    if (!copies.count)
        diag_help(error, "register the plugin for the same files: plugins: { \"%s\": plugin }",
                  name);
    else if (names.count)
        diag_help(error, "\"%s\" has %s", name, strings_list(lasting, names, "and", 12));
    else
        diag_help(error, "remove it: \"%s\" has no %s in this version", name, part);
    return NULL;
}

static Value *ask_language(Arena *arena, const FileConfig *config, const Value *written) {
    FlatArray *flat = flat_array(config->array);
    const Block *block = language_last_with(config, "language");
    const PluginCopy *copy = language_find_member(arena, config, block, "language", "languages");
    if (!copy)
        return NULL;
    const char *name = reference_of_member(arena, language_name(config)).name;
    const Value *defaults = value_get(value_get(copy->install->members, "languages"), name);
    Value *options = flat->policy.has_language_defaults ? object_copy(arena, defaults)
                                                        : javascript_defaults(arena, flat);
    merge_options(arena, options, written, &(Map){0});
    if (flat->policy.adds_globals && !value_get(options, "globals"))
        value_add(arena, options, "globals", VALUE_OBJECT);
    Value *question = value_new(arena, VALUE_OBJECT);
    value_set_number(arena, question, "plugin", (double)copy->object);
    value_set_text(arena, question, "language", name);
    value_set_boolean(arena, question, "normalises", flat->policy.normalises_languages);
    value_set(arena, question, "options", object_for_node(arena, options));
    const Value *answer = question_ask(flat, arena, question);
    const char *refusal = value_get_text(answer, "refusal");
    if (refusal) {
        const Block *at_fault = language_last_with(config, "languageOptions");
        if (!at_fault)
            at_fault = block;
        const char *message =
            str_format(arena, "the language \"%s\" refuses its options", language_name(config));
        diag_note(
            shape_refuse(
                flat, at_fault, block_site(at_fault, "languageOptions"), message,
                "correct them, or give the block \"files\" of the language that they are for"),
            "It says: %s", refusal);
    }
    return value_get(answer, "options");
}

Value *language_options(Arena *arena, const FileConfig *config) {
    const Value *written = merge_key(arena, config, "languageOptions");
    if (!str_eq(language_name(config), JAVASCRIPT))
        return ask_language(arena, config, written);
    Value *options = javascript_defaults(arena, flat_array(config->array));
    merge_options(arena, options, written, &(Map){0});
    if (!javascript_check(config, options))
        return NULL;
    return javascript_normalise(arena, config, options);
}
