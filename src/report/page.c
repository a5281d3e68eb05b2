#include "report/page.h"

#include "base/utf8.h"
#include "syntax/json_write.h"

enum { USUAL_WIDTH = 80, LEAST_WIDTH = 40 };

Page page_new(Arena *arena, bool colour, unsigned terminal_width) {
    size_t width = !terminal_width                ? USUAL_WIDTH
                   : terminal_width < LEAST_WIDTH ? LEAST_WIDTH
                                                  : terminal_width;
    return (Page){arena, {.arena = arena}, colour, width, terminal_width != 0, 0};
}

void page_put(Page *page, Style style, const char *text) {
    static const char *const codes[] = {"",           "\033[1m",  "\033[2m",    "\033[1;31m",
                                        "\033[1;33m", "\033[32m", "\033[1;34m", "\033[36m"};
    bool styled = page->colour && style != PLAIN && *text;
    text = utf8_printable(page->arena, text);
    buffer_add(&page->out, styled ? codes[style] : "");
    buffer_add(&page->out, text);
    buffer_add(&page->out, styled ? "\033[0m" : "");
    page->column += utf8_width(text);
}

void page_format(Page *page, Style style, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = str_vformat(page->arena, format, arguments);
    va_end(arguments);
    page_put(page, style, text);
}

void page_pad(Page *page, size_t column, size_t least) {
    size_t count = page->column + least < column ? column - page->column : least;
    buffer_repeat(&page->out, ' ', count);
    page->column += count;
}

void page_newline(Page *page) {
    while (page->out.length && page->out.data[page->out.length - 1] == ' ')
        buffer_truncate(&page->out, page->out.length - 1);
    buffer_char(&page->out, '\n');
    page->column = 0;
}

const char *page_spaces(Page *page, size_t count) {
    return str_format(page->arena, "%*s", (int)count, "");
}

// Where the line that starts at `text` ends, given the columns left in it and in a fresh line.
static const char *line_end(const char *text, const char *end, size_t room, size_t fresh_room) {
    const char *space = NULL, *slash = NULL, *at = text;
    for (size_t used = 0; at < end;) {
        const char *here = at;
        used += utf8_character_width(utf8_next(&at, end));
        space = *here == ' ' && here > text ? here : space;
        if (used > room)
            break;
        if (at == end)
            return end;
        slash = *here == '/' ? at : slash;
    }
    if (space)
        return space;
    size_t word = strcspn(text, " ");
    if (word <= fresh_room && room < fresh_room)
        return text;
    // A URL is worth more whole.
    return slash && !str_starts(text, "http") ? slash : text + word;
}

void page_wrap(Page *page, Style style, const char *margin, const char *text) {
    text = utf8_printable(page->arena, text);
    const char *end = text + strlen(text);
    size_t indent = utf8_width(margin),
           width = indent + 20 > page->width ? indent + 20 : page->width;
    while (text < end) {
        const char *stop =
            line_end(text, end, width > page->column ? width - page->column : 0, width - indent);
        page_put(page, style, str_slice(page->arena, text, (size_t)(stop - text)));
        text = stop + strspn(stop, " ");
        if (text < end) {
            page_newline(page);
            page_put(page, DIM, margin);
        }
    }
}

void page_paragraph(Page *page, Style style, size_t indent, const char *text) {
    page_pad(page, indent, 0);
    page_wrap(page, style, page_spaces(page, indent), text);
    page_newline(page);
}

void page_incomplete(Page *page, const Value *document, const char *what) {
    size_t errors = count_level(document, "error");
    if (errors) {
        page_format(page, RED, "This %s is incomplete: %s.", what,
                    str_count(page->arena, errors, "error"));
        page_newline(page);
    }
}

Style severity_style(const char *severity) {
    return str_eq(severity, "error") ? RED : str_eq(severity, "warn") ? YELLOW : DIM;
}

const char *options_text(Arena *arena, const Value *setting) {
    Strings options = {0};
    for (size_t i = 1; i < value_count(setting); i++)
        PUSH(arena, options, json_describe(arena, setting->items[i].value));
    return options.count ? strings_join(arena, options, ", ") : "";
}

size_t count_at(const Value *object, const char *key) {
    const Value *value = value_get(object, key);
    return value_is(value, VALUE_NUMBER) ? (size_t)value->number : value_count(value);
}

size_t count_level(const Value *document, const char *level) {
    const Value *diagnostics = value_get(document, "diagnostics");
    size_t count = 0;
    for (size_t i = 0; i < value_count(diagnostics); i++)
        count += str_eq(value_get_text(diagnostics->items[i].value, "level"), level);
    return count;
}

const char *status_phrase(const char *status) {
    return str_eq(status, "unmatched") ? "not linted: no pattern selects it"
           : str_eq(status, "outside") ? "not linted: it is outside the config's directory"
                                       : status;
}

void page_not_linted(Page *page, const Value *document) {
    const char *status = value_get_text(document, "status");
    if (status && !str_eq(status, "linted"))
        page_paragraph(page, YELLOW, 0,
                       str_format(page->arena, "%s is %s (see why --file).",
                                  value_get_text(document, "file"), status_phrase(status)));
}
