#include "model/flags.h"

#include "syntax/loose.h"

#define COMMAND_LINE "<command line>"

// The flags are written out, one to a line, as the text that diagnostics point into.
typedef struct {
    Arena *arena;
    Buffer text;
    Value *config;
    LIST(LooseError) errors;
} Builder;

static size_t write_flag(Builder *b, const char *flag, const char *value) {
    buffer_format(&b->text, "%s '", flag);
    size_t start = b->text.length;
    buffer_format(&b->text, "%s'\n", value);
    return start;
}

static Value *section(Builder *b, const char *key, ValueKind kind) {
    Value *value = value_get(b->config, key);
    return value ? value : value_add(b->arena, b->config, key, kind);
}

static void add_pairs(Builder *b, const char *flag, const char *key, Strings values) {
    for (size_t i = 0; i < values.count; i++) {
        size_t start = write_flag(b, flag, values.items[i]);
        LooseError error;
        const Value *pairs =
            loose_read(b->arena, b->text.data, start, start + strlen(values.items[i]), &error);
        if (!pairs)
            PUSH(b->arena, b->errors, error);
        for (size_t j = 0; j < value_count(pairs); j++)
            value_set(b->arena, section(b, key, VALUE_OBJECT), pairs->items[j].key,
                      pairs->items[j].value)
                ->key_span = pairs->items[j].key_span;
    }
}

static Value *add_word(Builder *b, const char *flag, const char *word) {
    size_t start = write_flag(b, flag, word);
    Value *value = value_string(b->arena, word);
    value->span = (Span){(uint32_t)start, (uint32_t)(start + strlen(word))};
    return value;
}

static void add_names(Builder *b, const char *flag, const char *key, Strings values) {
    Strings names = str_split(b->arena, strings_join(b->arena, values, ","), ',');
    for (size_t i = 0; i < names.count; i++) {
        char *name = str_trim(b->arena, names.items[i], strlen(names.items[i]));
        const Value *word = add_word(b, flag, name);
        if (str_eq(key, "plugins")) {
            value_push(b->arena, section(b, key, VALUE_ARRAY), word);
            continue;
        }
        const Value *value = value_boolean(b->arena, true);
        if (str_eq(key, "globals")) {
            bool writable = str_ends(name, ":true");
            name[strlen(name) - (writable ? strlen(":true") : 0)] = '\0';
            value = value_string(b->arena, writable ? "writable" : "readonly");
        }
        value_set(b->arena, section(b, key, VALUE_OBJECT), name, value)->key_span = word->span;
    }
}

FlagConfig flags_read(Arena *arena, const Flags *flags, Diagnostics *diagnostics) {
    Builder b = {arena, {.arena = arena}, value_new(arena, VALUE_OBJECT), {0}};
    add_pairs(&b, "--rule", "rules", flags->rules);
    add_names(&b, "--env", "env", flags->envs);
    add_names(&b, "--plugin", "plugins", flags->plugins);
    add_names(&b, "--global", "globals", flags->globals);
    add_pairs(&b, "--parser-options", "parserOptions", flags->parser_options);
    for (size_t i = 0; i < flags->ignore_patterns.count; i++)
        value_push(arena, section(&b, "ignorePatterns", VALUE_ARRAY),
                   add_word(&b, "--ignore-pattern", flags->ignore_patterns.items[i]));
    if (flags->parser)
        value_set(arena, b.config, "parser", add_word(&b, "--parser", flags->parser));
    if (!b.text.length)
        return (FlagConfig){0};
    Source *source = source_labelled(arena, COMMAND_LINE, b.text.data, b.text.length);
    for (size_t i = 0; i < b.errors.count; i++)
        diag_help(DIAG_ERROR(diagnostics, CODE_SYNTAX_ERROR,
                             site_at(source, b.errors.items[i].offset, 0),
                             "this flag cannot be read: %s", b.errors.items[i].message),
                  "write it like --rule 'quotes: [error, double]'");
    return (FlagConfig){.source = source, .value = b.config};
}

Site flags_site(Arena *arena, const char *before, const char *value) {
    const char *line = str_concat(arena, before, value, "");
    return site_at(source_labelled(arena, COMMAND_LINE, line, strlen(line)), strlen(before),
                   strlen(line));
}
