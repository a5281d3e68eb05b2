#include "syntax/json_write.h"

#include "base/utf8.h"
#include "syntax/number.h"

#include <math.h>

enum { BRIEF_COLUMNS = 48 };

static void json_write_string(Buffer *out, const char *text) {
    static const char plain[] = "\"\\\b\f\n\r\t", escaped[] = "\"\\bfnrt";
    buffer_char(out, '"');
    for (const char *end = text + strlen(text); text < end;) {
        const char *run = text;
        while (*text >= ' ' && *text <= '~' && *text != '"' && *text != '\\')
            text++;
        buffer_write(out, run, (size_t)(text - run));
        if (text == end)
            break;
        const char *special = strchr(plain, *text);
        uint32_t character = utf8_next(&text, end);
        if (special)
            buffer_write(out, (char[]){'\\', escaped[special - plain]}, 2);
        else if (utf8_is_control(character))
            buffer_format(out, "\\u%04x", (unsigned)character);
        else
            utf8_append(out, character);
    }
    buffer_char(out, '"');
}

const char *json_quote(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    json_write_string(&out, text);
    return buffer_text(&out);
}

static void write_scalar(Buffer *out, const Value *value) {
    switch (value->kind) {
    case VALUE_BOOLEAN: buffer_add(out, value->boolean ? "true" : "false"); break;
    case VALUE_NUMBER:
        if (isfinite(value->number))
            buffer_add(out, number_format(out->arena, value->number));
        else
            buffer_add(out, "null");
        break;
    case VALUE_STRING:
    case VALUE_DATE: json_write_string(out, value->text); break;
    case VALUE_REGEX:
    case VALUE_CODE:
    case VALUE_OPAQUE: buffer_add(out, "{}"); break;
    default: buffer_add(out, "null");
    }
}

static void write_indented(Buffer *out, const Value *value, size_t depth) {
    if (!value_is_container(value)) {
        write_scalar(out, value);
        return;
    }
    size_t written = 0;
    buffer_char(out, value->kind == VALUE_ARRAY ? '[' : '{');
    for (size_t i = 0; i < value->count; i++) {
        const Member *member = &value->items[i];
        ValueKind kind = member->value->kind;
        if (member->key && (kind == VALUE_UNDEFINED || kind == VALUE_FUNCTION))
            continue;
        if (written > 0)
            buffer_char(out, ',');
        written++;
        buffer_char(out, '\n');
        buffer_repeat(out, ' ', 2 * depth + 2);
        if (member->key) {
            json_write_string(out, member->key);
            buffer_add(out, ": ");
        }
        write_indented(out, member->value, depth + 1);
    }
    if (written) {
        buffer_char(out, '\n');
        buffer_repeat(out, ' ', 2 * depth);
    }
    buffer_char(out, value->kind == VALUE_ARRAY ? ']' : '}');
}

void json_write(Buffer *out, const Value *value) {
    write_indented(out, value, 0);
}

static void describe(Buffer *out, const Value *value, size_t most) {
    switch (value->kind) {
    case VALUE_UNDEFINED: buffer_add(out, "undefined"); break;
    case VALUE_NUMBER: buffer_add(out, number_format(out->arena, value->number)); break;
    case VALUE_REGEX: buffer_add(out, value->text); break;
    case VALUE_FUNCTION: buffer_add(out, "<function>"); break;
    case VALUE_CODE:
    case VALUE_OPAQUE: buffer_format(out, "<%s>", value->text); break;
    case VALUE_ARRAY:
    case VALUE_OBJECT:
        buffer_char(out, value->kind == VALUE_ARRAY ? '[' : '{');
        for (size_t i = 0; i < value->count && out->length < most; i++) {
            if (i > 0)
                buffer_add(out, ", ");
            if (value->items[i].key) {
                json_write_string(out, value->items[i].key);
                buffer_add(out, ": ");
            }
            describe(out, value->items[i].value, most);
        }
        buffer_char(out, value->kind == VALUE_ARRAY ? ']' : '}');
        break;
    default: write_scalar(out, value);
    }
}

const char *json_describe(Arena *arena, const Value *value) {
    Buffer out = {.arena = arena};
    describe(&out, value, SIZE_MAX);
    return buffer_text(&out);
}

const char *json_brief(Arena *arena, const Value *value) {
    Buffer out = {.arena = arena};
    describe(&out, value, (size_t)BRIEF_COLUMNS * 4);
    return utf8_clip(arena, buffer_text(&out), BRIEF_COLUMNS);
}
