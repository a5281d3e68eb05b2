#include "report/report.h"

#include "base/path.h"
#include "base/utf8.h"

enum { CONTEXT_BYTES = 30, LONGEST_LINE = 200 };

static Style level_style(Level level) {
    return level == LEVEL_ERROR ? RED : level == LEVEL_WARNING ? YELLOW : CYAN;
}

// Bytes of a line as they are shown: tabs as spaces, and nothing that a terminal would act on.
static const char *shown(Arena *arena, const char *bytes, size_t length) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '\t')
            buffer_add(&out, "    ");
        else if (!bytes[i])
            utf8_append(&out, 0);
        else
            buffer_char(&out, bytes[i]);
    }
    return utf8_printable(arena, buffer_text(&out));
}

static size_t on_character(const Place *place, size_t offset) {
    offset = offset < place->line_length ? offset : place->line_length;
    while (offset && offset < place->line_length && (place->line_text[offset] & 0xC0) == 0x80)
        offset--;
    return offset;
}

static void draw_excerpt(Page *page, const Place *place, size_t gutter, Style style) {
    Arena *arena = page->arena;
    size_t room = page->width - gutter - 3, start = on_character(place, place->mark_start);
    size_t to = on_character(place, start + LONGEST_LINE);
    size_t end = on_character(place, place->mark_end < to ? place->mark_end : to);
    bool cut = place->line_length > room && end > room - 3 && start > CONTEXT_BYTES;
    size_t from = cut ? on_character(place, start - CONTEXT_BYTES) : 0;
    const char *before = str_concat(arena, cut ? "..." : "",
                                    shown(arena, place->line_text + from, start - from), "");
    const char *line = utf8_clip(
        arena, str_concat(arena, before, shown(arena, place->line_text + start, to - start), ""),
        room > utf8_width(before) + 10 ? room : utf8_width(before) + 10);
    size_t carets = utf8_width(shown(arena, place->line_text + start, end - start));
    size_t visible = utf8_width(line) - utf8_width(before);
    carets = carets > visible ? visible : carets;

    page_format(page, BLUE, "%*s |", (int)gutter, "");
    page_newline(page);
    page_format(page, BLUE, "%u |", place->line);
    page_format(page, PLAIN, " %s", line);
    page_newline(page);
    page_format(page, BLUE, "%*s |", (int)gutter, "");
    page_pad(page, 0, 1 + utf8_width(before));
    Buffer marks = {.arena = arena};
    buffer_repeat(&marks, '^', carets ? carets : 1);
    page_put(page, style, marks.data);
    page_newline(page);
}

static void draw_suggestions(Page *page, const Diagnostic *diagnostic) {
    size_t widest = 0;
    for (size_t i = 0; i < diagnostic->suggestions.count; i++) {
        size_t width =
            utf8_width(utf8_printable(page->arena, diagnostic->suggestions.items[i].text));
        widest = width > widest ? width : widest;
    }
    page_paragraph(page, BOLD, 0,
                   diagnostic->code == CODE_SHADOWED_RULE ? "Still on:" : "Did you mean:");
    for (size_t i = 0; i < diagnostic->suggestions.count; i++) {
        const Suggestion *suggestion = &diagnostic->suggestions.items[i];
        page_pad(page, 2, 0);
        page_put(page, GREEN, suggestion->text);
        if (suggestion->detail) {
            page_pad(page, widest + 5, 0);
            if (page->is_terminal)
                page_wrap(page, PLAIN,
                          page_spaces(page, widest + 35 < page->width ? widest + 5 : 6),
                          suggestion->detail);
            else
                page_put(page, PLAIN, suggestion->detail);
        }
        page_newline(page);
    }
}

static void draw(Page *page, const Diagnostic *diagnostic, const char *cwd) {
    Style style = level_style(diagnostic->level);
    page_format(page, style, "%s[%s]", level_name(diagnostic->level), code_name(diagnostic->code));
    page_put(page, BOLD, ": ");
    if (page->is_terminal)
        page_wrap(page, BOLD, "  ", diagnostic->message);
    else
        page_put(page, BOLD, diagnostic->message);
    page_newline(page);
    Place place = site_place(diagnostic->site);
    if (place.path || place.label) {
        size_t gutter = strlen(str_format(page->arena, "%u", place.line));
        page_format(page, BLUE, "%*s--> ", (int)gutter, "");
        page_put(page, PLAIN,
                 place.path ? path_display(page->arena, cwd, place.path) : place.label);
        if (place.line)
            page_format(page, PLAIN, ":%u:%u", place.line, place.column);
        page_newline(page);
        if (place.line)
            draw_excerpt(page, &place, gutter, style);
    }
    for (size_t i = 0; i < diagnostic->notes.count; i++) {
        const char *note = diagnostic->notes.items[i];
        size_t indent = strspn(note, " ");
        page_pad(page, indent, 0);
        if (indent && !page->is_terminal) // paths in lists stay whole for other programs
            page_put(page, PLAIN, note + indent);
        else
            page_wrap(page, PLAIN, page_spaces(page, indent ? indent + 4 : 0), note + indent);
        page_newline(page);
    }
    if (diagnostic->suggestions.count)
        draw_suggestions(page, diagnostic);
    if (diagnostic->help) {
        page_put(page, CYAN, "help: ");
        page_wrap(page, PLAIN, "      ", diagnostic->help);
        page_newline(page);
    }
}

void report_diagnostics(Page *page, const Diagnostics *diagnostics, const char *cwd) {
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        draw(page, diagnostics->list.items[i], cwd);
        page_newline(page);
    }
}
