// read-document: reads a JSON array of [format, text] on standard input. For each it prints the
// value in a form that keeps NaN, infinities and dates apart, and the diagnostics.
#include "syntax/document.h"
#include "syntax/json_read.h"
#include "syntax/json_write.h"
#include "syntax/number.h"

#include <stdio.h>

// A string, a number and a date each become a string that starts with a word for its kind.
static const Value *typed(Arena *arena, const Value *value) {
    if (value->kind == VALUE_NUMBER)
        return value_string(arena,
                            str_concat(arena, "number ", number_format(arena, value->number), ""));
    if (value->kind == VALUE_STRING || value->kind == VALUE_DATE)
        return value_string(
            arena, str_concat(arena, value_text(value) ? "string " : "date ", value->text, ""));
    if (!value_is_container(value))
        return value;
    Value *copy = value_new(arena, value->kind);
    for (size_t i = 0; i < value->count; i++) {
        const Member *member = &value->items[i];
        if (member->key)
            value_set(arena, copy, member->key, typed(arena, member->value));
        else
            value_push(arena, copy, typed(arena, member->value));
    }
    return copy;
}

static void add_diagnostic(Arena *arena, Value *list, const Diagnostic *diagnostic) {
    Value *entry = value_add(arena, list, NULL, VALUE_OBJECT);
    value_set_text(arena, entry, "code", code_name(diagnostic->code));
    value_set_text(arena, entry, "message", diagnostic->message);
    value_set_text(arena, entry, "help", diagnostic->help);
    value_set_number(arena, entry, "line", site_place(diagnostic->site).line);
}

static Value *answer(Arena *arena, const char *name, const char *text) {
    DocumentFormat format = str_eq(name, "json")   ? DOCUMENT_JSON
                            : str_eq(name, "yaml") ? DOCUMENT_YAML
                                                   : DOCUMENT_EITHER;
    Diagnostics *diagnostics = diagnostics_new(arena);
    Source *source = source_labelled(arena, name, text, strlen(text));
    const Value *value = document_read(arena, source, format, diagnostics);
    Value *result = value_new(arena, VALUE_OBJECT);
    if (value)
        value_set(arena, result, "value", typed(arena, value));
    Value *list = value_add(arena, result, "diagnostics", VALUE_ARRAY);
    for (size_t i = 0; i < diagnostics->list.count; i++)
        add_diagnostic(arena, list, diagnostics->list.items[i]);
    return result;
}

static void answer_all(Arena *arena) {
    Buffer input = {.arena = arena};
    char block[4096];
    for (size_t size; (size = fread(block, 1, sizeof block, stdin)) > 0;)
        buffer_write(&input, block, size);
    const Value *questions = json_read_text(arena, buffer_text(&input));
    putchar('[');
    for (size_t i = 0; i < value_count(questions); i++) {
        const Member *pair = questions->items[i].value->items;
        Buffer output = {.arena = arena_child(arena)};
        json_write(&output, answer(output.arena, pair[0].value->text, pair[1].value->text));
        printf("%s%s", i ? "," : "", output.data);
        arena_free(output.arena);
    }
    puts("]");
}

int main(void) {
    Escape escape;
    if (setjmp(escape.target))
        return 2;
    Arena *arena = arena_new(&escape);
    answer_all(arena);
    arena_free(arena);
    return 0;
}
