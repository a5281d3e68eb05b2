// Writes a document as the JSON inside a page.
#include "report/html.h"

#include "report/html_paths.h"
#include "report/html_secrets.h"
#include "syntax/json_write.h"
#include "syntax/number.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    Buffer *out;
    Secrets secrets;
    KnownDirectories known;
} DataWriter;

// The kind of text under a key of the document. Inside a config's own values the user chose the
// keys, so they do not change the kind.
static TextKind kind_under(const char *key, TextKind outer) {
    if (!key || outer == TEXT_VALUE)
        return outer;
    if (str_among(key, WORDS("values", "added", "removed", "changed", "old", "new")))
        return TEXT_VALUE;
    if (str_among(key, WORDS("plugins", "rules", "origins", "settings", "trees", "arrays",
                             "directories", "project", "file", "example", "code", "level", "status",
                             "mode", "configFormat", "eslint")))
        return TEXT_NAME;
    return outer;
}

static void write_quoted(Buffer *out, const char *text) {
    const char *at = text;
    while (*at >= ' ' && *at <= '~' && *at != '"' && *at != '\\' && *at != '<')
        at++;
    if (!*at) {
        buffer_char(out, '"');
        buffer_write(out, text, (size_t)(at - text));
        buffer_char(out, '"');
        return;
    }
    text = json_quote(out->arena, text);
    for (; (at = strchr(text, '<')); text = at + 1) {
        buffer_write(out, text, (size_t)(at - text));
        buffer_add(out, "\\u003c");
    }
    buffer_add(out, text);
}

static void write_text(DataWriter *writer, const char *text, TextKind kind) {
    write_quoted(writer->out,
                 paths_hide(&writer->known, secrets_hide(&writer->secrets, text, kind)));
}

static void write_source(DataWriter *writer, const char *text) {
    buffer_add(writer->out, "{\"\\u003cjs>\":");
    write_text(writer, text, TEXT_VALUE);
    buffer_char(writer->out, '}');
}

// Nearly all numbers are positions in tables, which need none of number_format's care.
static void write_position(Buffer *out, long number) {
    if (number < 0)
        buffer_char(out, '-');
    char digits[24], *at = digits + sizeof digits;
    unsigned long rest = (unsigned long)labs(number);
    do
        *--at = (char)('0' + rest % 10);
    while (rest /= 10);
    buffer_write(out, at, (size_t)(digits + sizeof digits - at));
}

static void write_number(DataWriter *writer, double number, TextKind kind) {
    if (kind != TEXT_VALUE && fabs(number) < 1e9 && number == (double)(long)number) {
        write_position(writer->out, (long)number);
        return;
    }
    const char *text = number_format(writer->out->arena, number);
    if (!isfinite(number) || secrets_hide(&writer->secrets, text, kind) != text)
        write_source(writer, text);
    else
        buffer_add(writer->out, text);
}

static void write_value(DataWriter *writer, const Value *value, TextKind kind);

static void write_container(DataWriter *writer, const Value *value, TextKind kind) {
    buffer_char(writer->out, value->kind == VALUE_ARRAY ? '[' : '{');
    for (size_t i = 0; i < value->count; i++) {
        const Member *member = &value->items[i];
        if (i)
            buffer_char(writer->out, ',');
        if (member->key && kind == TEXT_VALUE)
            write_text(writer, member->key, TEXT_NAME);
        else if (member->key)
            write_quoted(writer->out, member->key);
        if (member->key)
            buffer_char(writer->out, ':');
        TextKind inner = kind;
        // Among names, only a container can hold a config's values, so other keys are not tested.
        if (kind != TEXT_NAME || value_is_container(member->value))
            inner = kind_under(member->key, kind);
        write_value(writer, member->value, inner);
    }
    buffer_char(writer->out, value->kind == VALUE_ARRAY ? ']' : '}');
}

static void write_value(DataWriter *writer, const Value *value, TextKind kind) {
    switch (value->kind) {
    case VALUE_NULL: buffer_add(writer->out, "null"); break;
    case VALUE_BOOLEAN: buffer_add(writer->out, value->boolean ? "true" : "false"); break;
    case VALUE_NUMBER: write_number(writer, value->number, kind); break;
    case VALUE_STRING:
    case VALUE_DATE: write_text(writer, value->text, kind); break;
    case VALUE_ARRAY:
    case VALUE_OBJECT: write_container(writer, value, kind); break;
    default: write_source(writer, json_describe(writer->out->arena, value));
    }
}

void html_write_data(Buffer *out, const Value *document, const char *cwd,
                     const VariablesRead *variables) {
    DataWriter writer = {.out = out,
                         .secrets = secrets_find(out->arena, cwd, variables),
                         .known = known_directories_find(out->arena, cwd)};
    write_value(&writer, document, TEXT_PROSE);
}
