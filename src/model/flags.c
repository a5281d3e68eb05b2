#include "model/flags.h"

#include "syntax/loose.h"

#define COMMAND_LINE "<command line>"

// The flags are written out, one to a line, as the text that diagnostics point into.
typedef struct {
    Arena *arena;
    Buffer text;
    Value *config;
    LIST(LooseError) errors;
} FlagWriter;

// Returns the offset of the value in the text.
static size_t write_flag(FlagWriter *writer, const char *flag, const char *value) {
    buffer_format(&writer->text, "%s '", flag);
    size_t start = writer->text.length;
    buffer_format(&writer->text, "%s'\n", value);
    return start;
}

static Value *section(FlagWriter *writer, const char *key, ValueKind kind) {
    Value *value = value_get(writer->config, key);
    if (!value)
        value = value_add(writer->arena, writer->config, key, kind);
    return value;
}

static void add_pairs(FlagWriter *writer, const char *flag, const char *key, Strings values) {
    for (size_t i = 0; i < values.count; i++) {
        size_t start = write_flag(writer, flag, values.items[i]);
        LooseError error;
        const Value *pairs = loose_read(writer->arena, writer->text.data, start,
                                        start + strlen(values.items[i]), &error);
        if (!pairs)
            PUSH(writer->arena, writer->errors, error);
        for (size_t j = 0; j < value_count(pairs); j++)
            value_set(writer->arena, section(writer, key, VALUE_OBJECT), pairs->items[j].key,
                      pairs->items[j].value)
                ->key_span = pairs->items[j].key_span;
    }
}

static Value *add_word(FlagWriter *writer, const char *flag, const char *word) {
    size_t start = write_flag(writer, flag, word);
    Value *value = value_string(writer->arena, word);
    value->span = (Span){(uint32_t)start, (uint32_t)(start + strlen(word))};
    return value;
}

static void add_names(FlagWriter *writer, const char *flag, const char *key, Strings values) {
    Strings names = str_split(writer->arena, strings_join(writer->arena, values, ","), ',');
    for (size_t i = 0; i < names.count; i++) {
        char *name = str_trim(writer->arena, names.items[i], strlen(names.items[i]));
        const Value *word = add_word(writer, flag, name);
        if (str_eq(key, "plugins")) {
            value_push(writer->arena, section(writer, key, VALUE_ARRAY), word);
            continue;
        }
        const Value *value = value_boolean(writer->arena, true);
        if (str_eq(key, "globals")) {
            bool writable = str_ends(name, ":true");
            if (writable)
                name[strlen(name) - strlen(":true")] = '\0';
            value = value_string(writer->arena, writable ? "writable" : "readonly");
        }
        value_set(writer->arena, section(writer, key, VALUE_OBJECT), name, value)->key_span =
            word->span;
    }
}

FlagConfig flags_read(Arena *arena, const Flags *flags, Diagnostics *diagnostics) {
    FlagWriter writer = {arena, {.arena = arena}, value_new(arena, VALUE_OBJECT), {0}};
    add_pairs(&writer, "--rule", "rules", flags->rules);
    add_names(&writer, "--env", "env", flags->envs);
    add_names(&writer, "--plugin", "plugins", flags->plugins);
    add_names(&writer, "--global", "globals", flags->globals);
    add_pairs(&writer, "--parser-options", "parserOptions", flags->parser_options);
    for (size_t i = 0; i < flags->ignore_patterns.count; i++)
        value_push(arena, section(&writer, "ignorePatterns", VALUE_ARRAY),
                   add_word(&writer, "--ignore-pattern", flags->ignore_patterns.items[i]));
    if (flags->parser)
        value_set(arena, writer.config, "parser", add_word(&writer, "--parser", flags->parser));
    if (!writer.text.length)
        return (FlagConfig){0};
    Source *source = source_labelled(arena, COMMAND_LINE, writer.text.data, writer.text.length);
    for (size_t i = 0; i < writer.errors.count; i++)
        diag_help(DIAG_ERROR(diagnostics, CODE_SYNTAX_ERROR,
                             site_at(source, writer.errors.items[i].offset, 0),
                             "this flag cannot be read: %s", writer.errors.items[i].message),
                  "write it like --rule 'quotes: [error, double]'");
    return (FlagConfig){.source = source, .value = writer.config};
}

Site flags_site(Arena *arena, const char *before, const char *value) {
    const char *line = str_concat(arena, before, value, "");
    return site_at(source_labelled(arena, COMMAND_LINE, line, strlen(line)), strlen(before),
                   strlen(line));
}
