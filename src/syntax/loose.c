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
        if (text[at] == '\\' && text[at + 1])
            at++;
    }
    return 0;
}

// The length of the /pattern/ that starts the text, without its flags; or 0.
static size_t regex_length(const char *text) {
    if (*text != '/')
        return 0;
    return delimited_length(text);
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
        if (escape)
            at++;
        if ((unsigned char)text[at] < ' ')
            buffer_format(&json, "\\u%04x", (unsigned)text[at]);
        else if (text[at] == '"' || (escape && str_has_char("\\bfnrtu", text[at])))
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
    if (str_eq(word, "null"))
        return value_new(arena, VALUE_NULL);
    if (str_eq(word, "undefined"))
        return value_new(arena, VALUE_UNDEFINED);
    if (str_eq(word, "NaN"))
        return value_number(arena, NAN);
    if (str_eq(word, "Infinity") || str_eq(word, "+Infinity"))
        return value_number(arena, INFINITY);
    if (str_eq(word, "-Infinity"))
        return value_number(arena, -INFINITY);
    if (*word && number_length(word) == strlen(word))
        return value_number(arena, number_parse(arena, word, strlen(word)));
    Value *value = value_string(arena, word);
    size_t pattern = regex_length(word);
    if (pattern && !word[pattern + strspn(word + pattern, "gimy")])
        value->kind = VALUE_REGEX;
    return value;
}

static Value *read_word(LooseReader *reader, char close) {
    const char *text = reader->text + reader->at;
    size_t length = regex_length(text);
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
            at += 2;
            segment = at;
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
    if (reader->at == start)
        return NULL;
    return str_trim(reader->arena, reader->text + start, reader->at - start);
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
        const char *key = NULL;
        Span key_span = {0};
        if (kind == VALUE_OBJECT) {
            size_t start = reader->at;
            key = read_key(reader);
            key_span = span_from(reader, start);
            if (!key || peek(reader) != ':')
                return fail(reader, "expected a name, a colon and a value");
            reader->at++;
        }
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
    if (close)
        reader->at++;
    return container;
}

static Value *read_value(LooseReader *reader, char close, int depth) {
    char first = peek(reader);
    size_t start = reader->at;
    Value *value;
    if (first == '[') {
        reader->at++;
        value = read_entries(reader, VALUE_ARRAY, ']', depth + 1);
    } else if (first == '{') {
        reader->at++;
        value = read_entries(reader, VALUE_OBJECT, '}', depth + 1);
    } else if (first == '"' || first == '\'') {
        const char *text = read_quoted(reader);
        if (!text)
            return fail(reader, "this string is not closed, or has a bad escape");
        value = value_string(reader->arena, text);
    } else {
        value = read_word(reader, close);
    }
    if (value)
        value->span = span_from(reader, start);
    return value;
}

Value *loose_read(Arena *arena, const char *text, size_t start, size_t end, LooseError *error) {
    LooseReader reader = {arena, str_slice(arena, text + start, end - start), 0, start, error};
    Value *value;
    if (peek(&reader) == '{')
        value = read_value(&reader, '\0', 0);
    else
        value = read_entries(&reader, VALUE_OBJECT, '\0', 1);
    if (value && peek(&reader))
        return fail(&reader, "there is text after the closing }");
    return value;
}
