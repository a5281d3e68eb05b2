#include "report/report.h"

#include "base/utf8.h"

enum { CONTEXT_BYTES = 30 };

static Style level_style(const char *level) {
    return str_eq(level, "error") ? RED : str_eq(level, "warning") ? YELLOW : CYAN;
}

// Part of a line as it is shown: tabs as spaces, and nothing that a terminal would act on.
static const char *shown(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    for (; *text; text++)
        buffer_add(&out, *text == '\t' ? "    " : (char[]){*text, 0});
    return utf8_printable(arena, buffer_text(&out));
}

// What comes before the mark, cut short if the mark would not fit otherwise.
static const char *lead_in(Arena *arena, const Value *excerpt, size_t room) {
    const char *before = value_get_text(excerpt, "before");
    size_t start = strlen(before), end = start + strlen(value_get_text(excerpt, "marked"));
    if (end + strlen(value_get_text(excerpt, "after")) <= room || end <= room - 3 ||
        start <= CONTEXT_BYTES)
        return shown(arena, before);
    size_t from = start - CONTEXT_BYTES;
    while (from && (before[from] & 0xC0) == 0x80)
        from--;
    return str_concat(arena, "...", shown(arena, before + from), "");
}

static void draw_excerpt(Page *page, const Value *diagnostic, size_t gutter, Style style) {
    Arena *arena = page->arena;
    const Value *excerpt = value_get(diagnostic, "excerpt");
    size_t room = page->width - gutter - 3;
    const char *before = lead_in(arena, excerpt, room),
               *marked = shown(arena, value_get_text(excerpt, "marked"));
    const char *line = utf8_clip(
        arena, str_concat(arena, before, marked, shown(arena, value_get_text(excerpt, "after"))),
        room > utf8_width(before) + 10 ? room : utf8_width(before) + 10);
    size_t carets = utf8_width(marked), visible = utf8_width(line) - utf8_width(before);
    carets = carets > visible ? visible : carets;

    page_format(page, BLUE, "%*s |", (int)gutter, "");
    page_newline(page);
    page_format(page, BLUE, "%zu |", count_at(diagnostic, "line"));
    page_format(page, PLAIN, " %s", line);
    page_newline(page);
    page_format(page, BLUE, "%*s |", (int)gutter, "");
    page_pad(page, 0, 1 + utf8_width(before));
    Buffer marks = {.arena = arena};
    buffer_repeat(&marks, '^', carets ? carets : 1);
    page_put(page, style, marks.data);
    page_newline(page);
}

static void draw_suggestions(Page *page, const Value *diagnostic) {
    Strings texts = value_texts(page->arena, value_get(diagnostic, "suggestions"));
    const Value *details = value_get(diagnostic, "suggestionDetails");
    size_t widest = 0;
    for (size_t i = 0; i < texts.count; i++) {
        size_t width = utf8_width(utf8_printable(page->arena, texts.items[i]));
        widest = width > widest ? width : widest;
    }
    page_paragraph(
        page, BOLD, 0,
        str_concat(page->arena, value_get_text(diagnostic, "suggestionsHeading"), ":", ""));
    for (size_t i = 0; i < texts.count; i++) {
        const char *detail = value_text(details->items[i].value);
        page_pad(page, 2, 0);
        page_put(page, GREEN, texts.items[i]);
        if (detail) {
            page_pad(page, widest + 5, 0);
            if (page->is_terminal)
                page_wrap(page, PLAIN,
                          page_spaces(page, widest + 35 < page->width ? widest + 5 : 6), detail);
            else
                page_put(page, PLAIN, detail);
        }
        page_newline(page);
    }
}

static void draw_place(Page *page, const Value *diagnostic, Style style) {
    size_t line = count_at(diagnostic, "line");
    size_t gutter = strlen(str_format(page->arena, "%zu", line));
    page_format(page, BLUE, "%*s--> ", (int)gutter, "");
    page_put(page, PLAIN, value_get_text(diagnostic, "file"));
    if (line)
        page_format(page, PLAIN, ":%zu:%zu", line, count_at(diagnostic, "column"));
    page_newline(page);
    if (line)
        draw_excerpt(page, diagnostic, gutter, style);
}

static void draw_note(Page *page, const char *note) {
    size_t indent = strspn(note, " ");
    page_pad(page, indent, 0);
    if (indent && !page->is_terminal) // paths in lists stay whole for other programs
        page_put(page, PLAIN, note + indent);
    else
        page_wrap(page, PLAIN, page_spaces(page, indent ? indent + 4 : 0), note + indent);
    page_newline(page);
}

static void draw(Page *page, const Value *diagnostic) {
    const char *level = value_get_text(diagnostic, "level"),
               *help = value_get_text(diagnostic, "help");
    page_format(page, level_style(level), "%s[%s]", level, value_get_text(diagnostic, "code"));
    page_put(page, BOLD, ": ");
    if (page->is_terminal)
        page_wrap(page, BOLD, "  ", value_get_text(diagnostic, "message"));
    else
        page_put(page, BOLD, value_get_text(diagnostic, "message"));
    page_newline(page);
    if (value_get_text(diagnostic, "file"))
        draw_place(page, diagnostic, level_style(level));
    Strings notes = value_texts(page->arena, value_get(diagnostic, "notes"));
    for (size_t i = 0; i < notes.count; i++)
        draw_note(page, notes.items[i]);
    if (count_at(diagnostic, "suggestions"))
        draw_suggestions(page, diagnostic);
    if (help) {
        page_put(page, CYAN, "help: ");
        page_wrap(page, PLAIN, "      ", help);
        page_newline(page);
    }
}

void report_diagnostics(Page *page, const Value *diagnostics) {
    for (size_t i = 0; i < value_count(diagnostics); i++) {
        draw(page, diagnostics->items[i].value);
        page_newline(page);
    }
}
