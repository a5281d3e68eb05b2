#include "syntax/loose.h"

#include "base/bounds.h"
#include "syntax/json_read.h"
#include "syntax/number.h"

#include <math.h>

#define SPACE " \t\r\n\v\f"

typedef struct {
    Arena *arena;
    const char *text; // a terminated copy of the part being read
    size_t at;
    size_t base; // where that part starts in the caller's text
    LooseError *error;
} LooseReader;

static Value *fail(LooseReader *reader, const char *message) {
    *reader->error = (LooseError){message, reader->base + reader->at};
    return NULL;
}

static char peek(LooseReader *reader) {
    reader->at += strspn(reader->text + reader->at, SPACE);
    return reader->text[reader->at];
}

static Span span_from(const LooseReader *reader, size_t start) {
    size_t end = reader->at;
    while (end > start && str_has_char(SPACE, reader->text[end - 1]))
        end--;
    return (Span){(uint32_t)(reader->base + start), (uint32_t)(reader->base + end)};
}

// The length of the quoted string or regex that starts the text, or 0 when it is not closed.
static size_t delimited_length(const char *text) {
    for (size_t at = 1; text[at]; at++) {
        if (text[at] == text[0])
            return at + 1;
        at += text[at] == '\\' && text[at + 1];
    }
    return 0;
}

static const char *read_quoted(LooseReader *reader) {
    const char *text = reader->text + reader->at;
    size_t length = delimited_length(text);
    if (!length)
        return NULL;
    reader->at += length;
    Buffer json = {.arena = reader->arena};
    buffer_char(&json, '"');
    for (size_t at = 1; at + 1 < length; at++) {
        bool escape = text[at] == '\\';
        at += escape;
        if ((unsigned char)text[at] < ' ')
            buffer_format(&json, "\\u%04x", (unsigned)text[at]);
        else if (str_has_char(escape ? "\"\\bfnrtu" : "\"", text[at]))
            buffer_write(&json, (char[]){'\\', text[at]}, 2);
        else
            buffer_char(&json, text[at]);
    }
    buffer_char(&json, '"');
    return value_text(json_read_text(reader->arena, json.data));
}

static Value *value_of_word(Arena *arena, const char *word) {
    if (str_eq(word, "true") || str_eq(word, "false"))
        return value_boolean(arena, *word == 't');
    if (str_eq(word, "null") || str_eq(word, "undefined"))
        return value_new(arena, *word == 'n' ? VALUE_NULL : VALUE_UNDEFINED);
    if (str_eq(word, "NaN") || str_eq(word + str_has_char("+-", *word), "Infinity"))
        return value_number(arena, *word == 'N' ? NAN : *word == '-' ? -INFINITY : INFINITY);
    if (*word && number_length(word) == strlen(word))
        return value_number(arena, number_parse(arena, word, strlen(word)));
    Value *value = value_string(arena, word);
    size_t pattern = *word == '/' ? delimited_length(word) : 0;
    if (pattern && !word[pattern + strspn(word + pattern, "gimy")])
        value->kind = VALUE_REGEX;
    return value;
}

static Value *read_word(LooseReader *reader, char close) {
    const char *text = reader->text + reader->at;
    size_t length = *text == '/' ? delimited_length(text) : 0;
    length += strcspn(text + length, (char[]){',', close, '\0'});
    // "semi: 2 quotes: 1" has no comma.
    size_t digits = strspn(text, "0123456789");
    if (!close && digits && str_has_char(SPACE, text[digits]) && memchr(text, ':', length))
        length = digits;
    reader->at += length;
    return value_of_word(reader->arena, str_trim(reader->arena, text, length));
}

// A key ends at a colon, except at those in "::" and in a scope such as "plugin:a/b::".
static size_t key_length(const char *text) {
    for (size_t at = 0, segment = 0;;) {
        at += strcspn(text + at, ":,{}[]");
        if (str_starts(text + at, "::")) {
            segment = at += 2;
        } else if (text[at] == ':' && at - segment == 6 && str_starts(text + segment, "plugin") &&
                   str_starts(text + at + 1 + strcspn(text + at + 1, ":," SPACE), "::")) {
            at++;
        } else {
            return at;
        }
    }
}

static const char *read_key(LooseReader *reader) {
    if (str_has_char("\"'", reader->text[reader->at]))
        return read_quoted(reader);
    size_t start = reader->at;
    reader->at += key_length(reader->text + start);
    return reader->at > start ? str_trim(reader->arena, reader->text + start, reader->at - start)
                              : NULL;
}

static Value *read_value(LooseReader *reader, char close, int depth);

// `close` is NUL for pairs that have no braces around them.
static Value *read_entries(LooseReader *reader, ValueKind kind, char close, int depth) {
    if (depth > LIMIT_VALUE_DEPTH)
        return fail(reader, "values are nested too deep");
    Value *container = value_new(reader->arena, kind);
    while (peek(reader) != close) {
        if (!peek(reader))
            return fail(reader, close == ']' ? "a ] is missing" : "a } is missing");
        size_t start = reader->at;
        const char *key = kind == VALUE_OBJECT ? read_key(reader) : NULL;
        Span key_span = span_from(reader, start);
        if (kind == VALUE_OBJECT && (!key || peek(reader) != ':'))
            return fail(reader, "expected a name, a colon and a value");
        reader->at += kind == VALUE_OBJECT;
        const Value *value = read_value(reader, close, depth);
        if (!value)
            return NULL;
        if (key)
            value_set(reader->arena, container, key, value)->key_span = key_span;
        else
            value_push(reader->arena, container, value);
        if (peek(reader) == ',')
            reader->at++;
    }
    reader->at += close != '\0';
    return container;
}

static Value *read_value(LooseReader *reader, char close, int depth) {
    char first = peek(reader);
    size_t start = reader->at;
    Value *value;
    if (first == '[' || first == '{') {
        reader->at++;
        value = first == '[' ? read_entries(reader, VALUE_ARRAY, ']', depth + 1)
                             : read_entries(reader, VALUE_OBJECT, '}', depth + 1);
    } else if (first == '"' || first == '\'') {
        const char *text = read_quoted(reader);
        value = text ? value_string(reader->arena, text)
                     : fail(reader, "this string is not closed, or has a bad escape");
    } else {
        value = read_word(reader, close);
    }
    if (value)
        value->span = span_from(reader, start);
    return value;
}

Value *loose_read(Arena *arena, const char *text, size_t start, size_t end, LooseError *error) {
    LooseReader reader = {arena, str_slice(arena, text + start, end - start), 0, start, error};
    Value *value = peek(&reader) == '{' ? read_value(&reader, '\0', 0)
                                        : read_entries(&reader, VALUE_OBJECT, '\0', 1);
    return value && peek(&reader) ? fail(&reader, "there is text after the closing }") : value;
}
