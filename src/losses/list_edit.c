#include "losses/list_edit.h"

#include "losses/config_text.h"
#include "syntax/json_write.h"

// An array of the user's, and the same with more items at its end.
typedef struct {
    const Value *before, *after;
} GrownArray;

// Both are NULL unless the growth of one array is the only difference between the values.
static GrownArray grown_array(const Value *before, const Value *after) {
    size_t count = value_count(before), differences = 0, last = 0;
    if (before->kind != after->kind || !value_is_container(before) || after->count < count)
        return (GrownArray){0};
    for (size_t i = 0; i < count; i++) {
        if (!value_equal(before->items[i].value, after->items[i].value)) {
            differences++;
            last = i;
        }
    }
    if (!differences && before->kind == VALUE_ARRAY && after->count > count)
        return (GrownArray){.before = before, .after = after};
    if (differences == 1 && after->count == count)
        return grown_array(before->items[last].value, after->items[last].value);
    return (GrownArray){0};
}

static bool is_inside(const Span *span, const Span *outer) {
    return span->end && span->start >= outer->start && span->end <= outer->end;
}

// Puts the new items first in their array, or after the severity if that array is the rule's own.
static TextEdit inserting_edit(Losses *losses, Site whole, const Value *value, GrownArray grown) {
    Arena *arena = losses->arena;
    Strings items = {0};
    for (size_t i = grown.before->count; i < grown.after->count; i++)
        PUSH(arena, items, json_describe(arena, grown.after->items[i].value));
    const char *added = strings_join(arena, items, ", ");
    const Span *span = grown.before == value ? &value->items[0].value->span : &grown.before->span;
    Site site = {.source = whole.source, .span = span};
    const char *text = is_inside(span, whole.span) ? config_text_at(losses, site) : NULL;
    if (text && grown.before == value && !str_has_char(".[", text[0]))
        return (TextEdit){.site = site, .text = str_concat(arena, text, ", ", added)};
    if (text && grown.before != value && text[0] == '[')
        return (TextEdit){.site = site_at(whole.source, span->start, span->start + 1),
                          .text = str_concat(arena, "[", added, ",")};
    return (TextEdit){0};
}

static bool is_all_exact(const Value *value, const Span *whole) {
    for (size_t i = 0; i < value_count(value); i++)
        if (!is_all_exact(value->items[i].value, whole))
            return false;
    return value->span_fit == SPAN_EXACT && is_inside(&value->span, whole);
}

TextEdit list_edit(Losses *losses, Site key, const Value *value, const Value *longer) {
    Site whole = {.source = key.source, .span = &value->span};
    const char *text = config_text_at(losses, whole);
    if (!text || text[0] != '[' || value->span_fit == SPAN_NEAR ||
        value->span.start < key.span->end)
        return (TextEdit){0};
    GrownArray grown = grown_array(value, longer);
    TextEdit edit = {0};
    if (grown.before && (strchr(text, '\n') || !is_all_exact(value, whole.span)))
        edit = inserting_edit(losses, whole, value, grown);
    if (edit.text)
        return edit;
    return (TextEdit){.site = whole, .text = json_describe(losses->arena, longer)};
}
