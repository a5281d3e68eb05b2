#include "generate/layout.h"

#include "base/utf8.h"

enum { LINE_WIDTH = 100, INDENT = 2 };

JsNode *js_node_word(Arena *arena, const char *code) {
    JsNode *node = NEW(arena, JsNode);
    node->open = code;
    return node;
}

JsNode *js_node_array(Arena *arena) {
    JsNode *node = js_node_word(arena, "[");
    node->close = "]";
    return node;
}

JsNode *js_node_object(Arena *arena) {
    JsNode *node = js_node_word(arena, "{");
    node->close = "}";
    return node;
}

static bool has_comments(const JsNode *node) {
    return node->above.count || node->beside;
}

JsNode *js_node_spread_call(Arena *arena, const char *name, JsNode *lead, JsNodes items) {
    JsNode *node = js_node_word(arena, str_concat(arena, "...", name, "("));
    JsNode *single = items.count == 1 ? items.items[0] : NULL;
    if (!single || !str_starts(single->open, "...") || single->lead || has_comments(single)) {
        *node = (JsNode){.open = node->open, .close = "])", .lead = lead, .items = items};
        return node;
    }
    // An array that only spreads another is that other.
    single->open += strlen("...");
    node->close = ")";
    PUSH(arena, node->items, lead);
    PUSH(arena, node->items, single);
    return node;
}

void js_add_comments(Arena *arena, Strings *comments, Strings more) {
    for (size_t i = 0; i < more.count; i++)
        PUSH(arena, *comments, more.items[i]);
}

static size_t line_start(const Buffer *out) {
    size_t start = out->length;
    while (start && out->data[start - 1] != '\n')
        start--;
    return start;
}

// Gives up once the text passes `limit`, or if it needs a line break.
static bool write_flat(Buffer *out, const JsNode *node, size_t limit) {
    buffer_add(out, node->open);
    if (!node->close || node->is_tall || node->below.count)
        return !node->close && out->length <= limit && !strchr(node->open, '\n');
    if (node->lead && !write_flat(out, node->lead, limit))
        return false;
    const char *padding = "";
    if (node->close[0] == '}' && node->items.count)
        padding = " ";
    buffer_add(out, node->lead ? ", [" : padding);
    for (size_t i = 0; i < node->items.count; i++) {
        const JsNode *item = node->items.items[i];
        if (i)
            buffer_add(out, ", ");
        if (item->key)
            buffer_add(out, item->key);
        if (has_comments(item) || !write_flat(out, item, limit))
            return false;
    }
    buffer_format(out, "%s%s", padding, node->close);
    return out->length <= limit;
}

// The last column is kept for a comma.
static bool try_flat(Buffer *out, const JsNode *node) {
    size_t start = out->length;
    if (write_flat(out, node, line_start(out) + LINE_WIDTH - 1))
        return true;
    buffer_truncate(out, start);
    return false;
}

// Whatever a comment holds, it cannot end the line.
static void write_comment(Buffer *out, const char *text) {
    buffer_add(out, "//");
    if (*text)
        buffer_format(out, " %s", utf8_printable(out->arena, text));
}

void layout_comments(Buffer *out, Strings comments, size_t indent) {
    for (size_t i = 0; i < comments.count; i++) {
        buffer_repeat(out, ' ', indent);
        write_comment(out, comments.items[i]);
        buffer_char(out, '\n');
    }
}

static void write_word(Buffer *out, const char *code, size_t indent) {
    for (const char *at = code; *at; at++) {
        buffer_char(out, *at);
        buffer_repeat(out, ' ', *at == '\n' ? indent : 0);
    }
}

void layout_write_item(Buffer *out, const JsNode *item, size_t indent) {
    layout_comments(out, item->above, indent);
    size_t start = out->length;
    buffer_repeat(out, ' ', indent);
    if (item->key)
        buffer_add(out, item->key);
    layout_write(out, item, indent);
    buffer_char(out, ',');
    // If the item took several lines, its comment goes above it.
    if (item->beside && line_start(out) > start) {
        const char *lines = str_copy(out->arena, out->data + start);
        buffer_truncate(out, start);
        layout_comments(out, (Strings){.items = (const char *[]){item->beside}, .count = 1},
                        indent);
        buffer_add(out, lines);
    } else if (item->beside) {
        buffer_char(out, ' ');
        write_comment(out, item->beside);
    }
    buffer_char(out, '\n');
}

// Strings in an array share lines, as a long list of patterns is easier to take in that way.
static bool shares_lines(const JsNode *list, const JsNode *item) {
    if (list->is_regular || item->close || has_comments(item))
        return false;
    bool is_string = !item->key && item->open[0] == '"';
    return list->is_dense || (is_string && !list->is_tall);
}

static void write_items(Buffer *out, const JsNode *list, size_t indent) {
    size_t room = 0; // that is left in the last line, if that can be shared
    for (size_t i = 0; i < list->items.count; i++) {
        const JsNode *item = list->items.items[i];
        const char *key = item->key ? item->key : "";
        if (shares_lines(list, item) && strlen(key) + strlen(item->open) + 2 <= room) {
            buffer_truncate(out, out->length - 1);
            buffer_format(out, " %s%s,", key, item->open);
        } else {
            layout_write_item(out, item, indent);
            buffer_truncate(out, out->length - 1);
        }
        size_t used = out->length - line_start(out);
        room = 0;
        if (shares_lines(list, item) && used < LINE_WIDTH)
            room = LINE_WIDTH - used;
        buffer_char(out, '\n');
    }
    layout_comments(out, list->below, indent);
}

// A rule's options start on the line of its severity: ["error", {
static bool try_hugging(Buffer *out, const JsNode *node, size_t indent) {
    size_t start = out->length, count = node->items.count;
    if (!str_eq(node->open, "[") || node->is_regular || node->is_tall || node->below.count ||
        count < 2 || !LAST(node->items)->close)
        return false;
    buffer_char(out, '[');
    for (size_t i = 0; i < count; i++) {
        const JsNode *item = node->items.items[i];
        bool is_last = i + 1 == count;
        if (has_comments(item) || (!is_last && (item->close || !try_flat(out, item)))) {
            buffer_truncate(out, start);
            return false;
        }
        if (!is_last)
            buffer_add(out, ", ");
    }
    layout_write(out, LAST(node->items), indent);
    buffer_char(out, ']');
    return true;
}

void layout_write(Buffer *out, const JsNode *node, size_t indent) {
    if (!node->close) {
        write_word(out, node->open, node->is_regular ? 0 : indent);
        return;
    }
    if (try_flat(out, node) || try_hugging(out, node, indent))
        return;
    buffer_add(out, node->open);
    if (node->lead) {
        layout_write(out, node->lead, indent);
        buffer_add(out, ", [");
    }
    buffer_char(out, '\n');
    write_items(out, node, indent + INDENT);
    buffer_repeat(out, ' ', indent);
    buffer_add(out, node->close);
}

const char *layout_text(Arena *arena, JsNodes nodes) {
    Buffer out = {.arena = arena};
    layout_write(&out, &(JsNode){.open = "[", .close = "]", .items = nodes, .is_tall = true}, 0);
    return out.data;
}
