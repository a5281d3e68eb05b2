#include "report/report.h"

#include "base/utf8.h"

enum { CONTEXT_BYTES = 30, LEAST_FROM_MARK = 10, MOST_ALIKE_LISTED = 3 };

static Style level_style(const char *level) {
    if (str_eq(level, "error"))
        return RED;
    if (str_eq(level, "warning"))
        return YELLOW;
    return CYAN;
}

// Part of a line as it is shown: tabs as spaces, and nothing that a terminal would act on.
static const char *shown(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    for (; *text; text++) {
        if (*text == '\t')
            buffer_add(&out, "    ");
        else
            buffer_char(&out, *text);
    }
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

static void draw_excerpt(Printer *printer, const Value *diagnostic, size_t gutter, Style style) {
    Arena *arena = printer->arena;
    const Value *excerpt = value_get(diagnostic, "excerpt");
    size_t room = printer->width - gutter - 3;
    const char *before = lead_in(arena, excerpt, room),
               *marked = shown(arena, value_get_text(excerpt, "marked"));
    const char *after = shown(arena, value_get_text(excerpt, "after"));
    if (room < utf8_width(before) + LEAST_FROM_MARK)
        room = utf8_width(before) + LEAST_FROM_MARK;
    const char *line = utf8_clip(arena, str_concat(arena, before, marked, after), room);
    size_t carets = utf8_width(marked), visible = utf8_width(line) - utf8_width(before);
    if (carets > visible)
        carets = visible;
    if (!carets)
        carets = 1;

    print_format(printer, BLUE, "%*s |", (int)gutter, "");
    print_newline(printer);
    print_format(printer, BLUE, "%zu |", count_at(diagnostic, "line"));
    print_format(printer, PLAIN, " %s", line);
    print_newline(printer);
    print_format(printer, BLUE, "%*s |", (int)gutter, "");
    print_pad(printer, 0, 1 + utf8_width(before));
    Buffer marks = {.arena = arena};
    buffer_repeat(&marks, '^', carets);
    print_put(printer, style, marks.data);
    print_newline(printer);
}

static void draw_suggestions(Printer *printer, const Value *diagnostic) {
    Strings texts = value_texts(printer->arena, value_get(diagnostic, "suggestions"));
    const Value *details = value_get(diagnostic, "suggestionDetails");
    size_t widest = 0;
    for (size_t i = 0; i < texts.count; i++) {
        size_t width = utf8_width(utf8_printable(printer->arena, texts.items[i]));
        if (width > widest)
            widest = width;
    }
    print_paragraph(
        printer, BOLD, 0,
        str_concat(printer->arena, value_get_text(diagnostic, "suggestionsHeading"), ":", ""));
    for (size_t i = 0; i < texts.count; i++) {
        const char *detail = value_text(details->items[i].value);
        print_pad(printer, 2, 0);
        print_put(printer, GREEN, texts.items[i]);
        if (detail) {
            print_pad(printer, widest + 5, 0);
            if (printer->is_terminal)
                print_wrap(printer, PLAIN,
                           print_spaces(printer, widest + 35 < printer->width ? widest + 5 : 6),
                           detail);
            else
                print_put(printer, PLAIN, path_text(printer, detail));
        }
        print_newline(printer);
    }
}

static void draw_place(Printer *printer, const Value *diagnostic, Style style) {
    size_t line = count_at(diagnostic, "line");
    size_t gutter = strlen(str_format(printer->arena, "%zu", line));
    print_format(printer, BLUE, "%*s--> ", (int)gutter, "");
    print_put(printer, PLAIN, path_text(printer, value_get_text(diagnostic, "file")));
    if (line)
        print_format(printer, PLAIN, ":%zu:%zu", line, count_at(diagnostic, "column"));
    print_newline(printer);
    if (line)
        draw_excerpt(printer, diagnostic, gutter, style);
}

static void draw_note(Printer *printer, const char *note) {
    size_t indent = strspn(note, " ");
    print_pad(printer, indent, 0);
    if (indent && !printer->is_terminal) // paths in lists stay whole for other programs
        print_put(printer, PLAIN, path_text(printer, note + indent));
    else
        print_wrap(printer, PLAIN, print_spaces(printer, indent ? indent + 4 : 0), note + indent);
    print_newline(printer);
}

static void draw(Printer *printer, const Value *diagnostic) {
    const char *level = value_get_text(diagnostic, "level"),
               *help = value_get_text(diagnostic, "help");
    print_format(printer, level_style(level), "%s[%s]", level, value_get_text(diagnostic, "code"));
    print_put(printer, BOLD, ": ");
    if (printer->is_terminal)
        print_wrap(printer, BOLD, "  ", value_get_text(diagnostic, "message"));
    else
        print_put(printer, BOLD, path_text(printer, value_get_text(diagnostic, "message")));
    print_newline(printer);
    if (value_get_text(diagnostic, "file"))
        draw_place(printer, diagnostic, level_style(level));
    Strings notes = value_texts(printer->arena, value_get(diagnostic, "notes"));
    for (size_t i = 0; i < notes.count; i++)
        draw_note(printer, notes.items[i]);
    if (count_at(diagnostic, "suggestions"))
        draw_suggestions(printer, diagnostic);
    if (help)
        print_help(printer, help);
}

// What alike notes have in common: their code, and their remedy or else their message. NULL for an
// error or a warning, since each of those is something to mend.
static const char *likeness(Arena *arena, const Value *diagnostic) {
    if (!str_eq(value_get_text(diagnostic, "level"), "note"))
        return NULL;
    const char *help = value_get_text(diagnostic, "help");
    return str_concat(arena, value_get_text(diagnostic, "code"), " ",
                      help ? help : value_get_text(diagnostic, "message"));
}

// Counts the notes that follow the first of a list, and says what sets the first few apart.
static void draw_alike(Printer *printer, const Value *notes) {
    Arena *arena = printer->arena;
    const char *first = value_get_text(notes->items[0].value, "message");
    size_t others = notes->count - 1;
    print_paragraph(
        printer, BOLD, 0,
        str_concat(arena, str_count(arena, others, "more note"), " like this one:", ""));
    for (size_t i = 1; i <= others && i <= MOST_ALIKE_LISTED; i++) {
        const Value *note = notes->items[i].value;
        const char *text = value_get_text(note, "message");
        if (str_eq(text, first) && value_get_text(note, "file"))
            text = place_text(arena, note);
        draw_note(printer, str_concat(arena, "  ", text, ""));
    }
    if (others > MOST_ALIKE_LISTED)
        print_paragraph(printer, DIM, 2,
                        str_format(arena, "and %zu more, which --format json lists",
                                   others - MOST_ALIKE_LISTED));
}

// For each likeness, the list of the notes that have it.
static Map group_notes(Arena *arena, const Value *diagnostics) {
    Map groups = {0};
    for (size_t i = 0; i < value_count(diagnostics); i++) {
        const char *key = likeness(arena, diagnostics->items[i].value);
        if (!key)
            continue;
        void **notes = map_slot(arena, &groups, key);
        if (!*notes)
            *notes = value_new(arena, VALUE_ARRAY);
        value_push(arena, *notes, diagnostics->items[i].value);
    }
    return groups;
}

void report_diagnostics(Printer *printer, const Value *diagnostics) {
    Map groups = group_notes(printer->arena, diagnostics);
    for (size_t i = 0; i < value_count(diagnostics); i++) {
        const Value *diagnostic = diagnostics->items[i].value;
        const char *key = likeness(printer->arena, diagnostic);
        const Value *alike = key ? map_get(&groups, key) : NULL;
        if (alike && alike->items[0].value != diagnostic)
            continue;
        draw(printer, diagnostic);
        if (value_count(alike) > 1)
            draw_alike(printer, alike);
        print_newline(printer);
    }
}
