#include "generate/layout.h"

#include "base/utf8.h"

enum { LINE_WIDTH = 100, INDENT = 2 };

Piece *piece_word(Arena *arena, const char *code) {
    Piece *piece = NEW(arena, Piece);
    piece->open = code;
    return piece;
}

Piece *piece_array(Arena *arena) {
    Piece *piece = piece_word(arena, "[");
    piece->close = "]";
    return piece;
}

Piece *piece_object(Arena *arena) {
    Piece *piece = piece_word(arena, "{");
    piece->close = "}";
    return piece;
}

static bool has_comments(const Piece *piece) {
    return piece->above.count || piece->beside;
}

Piece *piece_spread_call(Arena *arena, const char *name, Piece *lead, Pieces items) {
    Piece *piece = piece_word(arena, str_concat(arena, "...", name, "("));
    Piece *single = items.count == 1 ? items.items[0] : NULL;
    if (!single || !str_starts(single->open, "...") || single->lead || has_comments(single)) {
        *piece = (Piece){.open = piece->open, .close = "])", .lead = lead, .items = items};
        return piece;
    }
    // An array that only spreads another is that other.
    single->open += strlen("...");
    piece->close = ")";
    PUSH(arena, piece->items, lead);
    PUSH(arena, piece->items, single);
    return piece;
}

void piece_add_comments(Arena *arena, Strings *comments, Strings more) {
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
static bool write_flat(Buffer *out, const Piece *piece, size_t limit) {
    buffer_add(out, piece->open);
    if (!piece->close || piece->is_tall || piece->below.count)
        return !piece->close && out->length <= limit && !strchr(piece->open, '\n');
    if (piece->lead && !write_flat(out, piece->lead, limit))
        return false;
    const char *padding = "";
    if (piece->close[0] == '}' && piece->items.count)
        padding = " ";
    buffer_add(out, piece->lead ? ", [" : padding);
    for (size_t i = 0; i < piece->items.count; i++) {
        const Piece *item = piece->items.items[i];
        if (i)
            buffer_add(out, ", ");
        if (item->key)
            buffer_add(out, item->key);
        if (has_comments(item) || !write_flat(out, item, limit))
            return false;
    }
    buffer_format(out, "%s%s", padding, piece->close);
    return out->length <= limit;
}

// The last column is kept for a comma.
static bool try_flat(Buffer *out, const Piece *piece) {
    size_t start = out->length;
    if (write_flat(out, piece, line_start(out) + LINE_WIDTH - 1))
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

void layout_write_item(Buffer *out, const Piece *item, size_t indent) {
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
static bool shares_lines(const Piece *list, const Piece *item) {
    if (list->is_regular || item->close || has_comments(item))
        return false;
    bool is_string = !item->key && item->open[0] == '"';
    return list->is_dense || (is_string && !list->is_tall);
}

static void write_items(Buffer *out, const Piece *list, size_t indent) {
    size_t room = 0; // that is left in the last line, if that can be shared
    for (size_t i = 0; i < list->items.count; i++) {
        const Piece *item = list->items.items[i];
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
static bool try_hugging(Buffer *out, const Piece *piece, size_t indent) {
    size_t start = out->length, count = piece->items.count;
    if (!str_eq(piece->open, "[") || piece->is_regular || piece->is_tall || piece->below.count ||
        count < 2 || !LAST(piece->items)->close)
        return false;
    buffer_char(out, '[');
    for (size_t i = 0; i < count; i++) {
        const Piece *item = piece->items.items[i];
        bool is_last = i + 1 == count;
        if (has_comments(item) || (!is_last && (item->close || !try_flat(out, item)))) {
            buffer_truncate(out, start);
            return false;
        }
        if (!is_last)
            buffer_add(out, ", ");
    }
    layout_write(out, LAST(piece->items), indent);
    buffer_char(out, ']');
    return true;
}

void layout_write(Buffer *out, const Piece *piece, size_t indent) {
    if (!piece->close) {
        write_word(out, piece->open, piece->is_regular ? 0 : indent);
        return;
    }
    if (try_flat(out, piece) || try_hugging(out, piece, indent))
        return;
    buffer_add(out, piece->open);
    if (piece->lead) {
        layout_write(out, piece->lead, indent);
        buffer_add(out, ", [");
    }
    buffer_char(out, '\n');
    write_items(out, piece, indent + INDENT);
    buffer_repeat(out, ' ', indent);
    buffer_add(out, piece->close);
}

const char *layout_text(Arena *arena, Pieces pieces) {
    Buffer out = {.arena = arena};
    layout_write(&out, &(Piece){.open = "[", .close = "]", .items = pieces, .is_tall = true}, 0);
    return out.data;
}
