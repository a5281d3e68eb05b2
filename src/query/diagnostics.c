#include "query/diagnostics.h"

#include "base/path.h"
#include "base/utf8.h"
#include "query/describe.h"

// A line can be megabytes long. These many bytes are kept before the mark, and from its start on.
enum { MOST_BEFORE = 1024, MOST_FROM_MARK = 200 };

// The start of the character at this offset, or the end of the line if that comes first.
static size_t on_character(const Place *place, size_t offset) {
    if (offset >= place->line_length)
        return place->line_length;
    while (offset && (place->line_text[offset] & 0xC0) == 0x80)
        offset--;
    return offset;
}

static const char *line_part(Arena *arena, const Place *place, size_t from, size_t to) {
    Buffer out = {.arena = arena};
    for (size_t i = from; i < to; i++) {
        if (place->line_text[i])
            buffer_char(&out, place->line_text[i]);
        else
            utf8_append(&out, 0);
    }
    return buffer_text(&out);
}

static Value *describe_excerpt(Arena *arena, const Place *place) {
    if (!place->line)
        return value_new(arena, VALUE_NULL);
    size_t start = on_character(place, place->mark_start);
    size_t from = start > MOST_BEFORE ? on_character(place, start - MOST_BEFORE) : 0;
    size_t to = on_character(place, start + MOST_FROM_MARK);
    size_t end = on_character(place, place->mark_end < to ? place->mark_end : to);
    Value *excerpt = value_new(arena, VALUE_OBJECT);
    value_set_text(arena, excerpt, "before", line_part(arena, place, from, start));
    value_set_text(arena, excerpt, "marked", line_part(arena, place, start, end));
    value_set_text(arena, excerpt, "after", line_part(arena, place, end, to));
    return excerpt;
}

static void add_place(Arena *arena, const char *cwd, const Place *place, Value *out) {
    value_set_text(arena, out, "file",
                   place->path ? path_display(arena, cwd, place->path) : place->label);
    const char *keys[] = {"line", "column", "endLine", "endColumn"};
    unsigned numbers[] = {place->line, place->column, place->end_line, place->end_column};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        value_set(arena, out, keys[i], describe_position(arena, place, numbers[i]));
}

static void add_suggestions(Arena *arena, const Diagnostic *diagnostic, Value *out) {
    Value *texts = value_add(arena, out, "suggestions", VALUE_ARRAY);
    Value *details = value_add(arena, out, "suggestionDetails", VALUE_ARRAY);
    for (size_t i = 0; i < diagnostic->suggestions.count; i++) {
        Suggestion suggestion = diagnostic->suggestions.items[i];
        value_push(arena, texts, value_string(arena, suggestion.text));
        if (suggestion.detail)
            value_push(arena, details, value_string(arena, suggestion.detail));
        else
            value_push(arena, details, value_new(arena, VALUE_NULL));
    }
    const char *heading = diagnostic->heading ? diagnostic->heading : "Did you mean";
    value_set_text(arena, out, "suggestionsHeading", texts->count ? heading : NULL);
}

static void describe_diagnostic(Arena *arena, const char *cwd, const Diagnostic *diagnostic,
                                Value *out) {
    Place place = site_place(diagnostic->site);
    value_set_text(arena, out, "level", level_name(diagnostic->level));
    value_set_text(arena, out, "code", code_name(diagnostic->code));
    value_set_text(arena, out, "message", diagnostic->message);
    add_place(arena, cwd, &place, out);
    value_set_boolean(arena, out, "inFile", place.path != NULL);
    value_set(arena, out, "excerpt", describe_excerpt(arena, &place));
    add_suggestions(arena, diagnostic, out);
    value_set(arena, out, "notes", value_strings(arena, diagnostic->notes));
    value_set_text(arena, out, "help", diagnostic->help);
}

Value *describe_diagnostics(Arena *arena, const char *cwd, const Diagnostics *diagnostics) {
    Value *list = value_new(arena, VALUE_ARRAY);
    for (size_t i = 0; i < diagnostics->list.count; i++)
        describe_diagnostic(arena, cwd, diagnostics->list.items[i],
                            value_add(arena, list, NULL, VALUE_OBJECT));
    return list;
}
