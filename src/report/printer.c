#include "report/printer.h"

#include "base/utf8.h"
#include "report/places.h"
#include "syntax/json_write.h"

enum { USUAL_WIDTH = 80, LEAST_WIDTH = 40, LEAST_ROOM = 20 };

Printer printer_new(Arena *arena, bool colour, unsigned terminal_width) {
    Printer printer = {.arena = arena,
                       .out = {.arena = arena},
                       .colour = colour,
                       .width = terminal_width,
                       .is_terminal = terminal_width != 0};
    if (!printer.is_terminal)
        printer.width = USUAL_WIDTH;
    else if (printer.width < LEAST_WIDTH)
        printer.width = LEAST_WIDTH;
    return printer;
}

void print_put(Printer *printer, Style style, const char *text) {
    static const char *const codes[] = {"",           "\033[1m",  "\033[2m",    "\033[1;31m",
                                        "\033[1;33m", "\033[32m", "\033[1;34m", "\033[36m"};
    bool styled = printer->colour && style != PLAIN && *text;
    text = utf8_printable(printer->arena, text);
    if (styled)
        buffer_add(&printer->out, codes[style]);
    buffer_add(&printer->out, text);
    if (styled)
        buffer_add(&printer->out, "\033[0m");
    printer->column += utf8_width(text);
}

void print_format(Printer *printer, Style style, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = str_vformat(printer->arena, format, arguments);
    va_end(arguments);
    print_put(printer, style, text);
}

void print_pad(Printer *printer, size_t column, size_t least) {
    size_t count = least;
    if (printer->column + least < column)
        count = column - printer->column;
    buffer_repeat(&printer->out, ' ', count);
    printer->column += count;
}

void print_newline(Printer *printer) {
    while (printer->out.length && printer->out.data[printer->out.length - 1] == ' ')
        buffer_truncate(&printer->out, printer->out.length - 1);
    buffer_char(&printer->out, '\n');
    printer->column = 0;
}

const char *print_spaces(Printer *printer, size_t count) {
    return str_format(printer->arena, "%*s", (int)count, "");
}

// Where the line that starts at `text` ends, given the columns left in it and in a fresh line.
static const char *line_end(const char *text, const char *end, size_t room, size_t fresh_room) {
    const char *space = NULL, *at = text;
    for (size_t used = 0; at < end;) {
        const char *here = at;
        used += utf8_character_width(utf8_next(&at, end));
        if (*here == ' ' && here > text)
            space = here;
        if (used > room)
            break;
        if (at == end)
            return end;
    }
    if (space)
        return space;
    size_t word = strcspn(text, " ");
    if (word <= fresh_room && room < fresh_room)
        return text;
    return text + word;
}

const char *path_text(const Printer *printer, const char *text) {
    return places_shorten(printer->arena, printer->short_paths, text);
}

void print_wrap(Printer *printer, Style style, const char *margin, const char *text) {
    text = utf8_printable(printer->arena, path_text(printer, text));
    const char *end = text + strlen(text);
    size_t indent = utf8_width(margin), width = printer->width;
    if (width < indent + LEAST_ROOM)
        width = indent + LEAST_ROOM;
    while (text < end) {
        size_t room = width > printer->column ? width - printer->column : 0;
        const char *stop = line_end(text, end, room, width - indent);
        print_put(printer, style, str_slice(printer->arena, text, (size_t)(stop - text)));
        text = stop + strspn(stop, " ");
        if (text < end) {
            print_newline(printer);
            print_put(printer, DIM, margin);
        }
    }
}

void print_paragraph(Printer *printer, Style style, size_t indent, const char *text) {
    print_pad(printer, indent, 0);
    print_wrap(printer, style, print_spaces(printer, indent), text);
    print_newline(printer);
}

void print_fact(Printer *printer, size_t indent, const char *name, size_t name_width, Style style,
                const char *text) {
    print_pad(printer, indent, 0);
    print_format(printer, DIM, "%-*s", (int)name_width, name);
    print_wrap(printer, style, print_spaces(printer, indent + name_width), text);
    print_newline(printer);
}

void print_signed(Printer *printer, Style style, char sign, const char *text) {
    print_format(printer, style, "  %c ", sign);
    print_wrap(printer, style, "    ", text);
}

void print_help(Printer *printer, const char *text) {
    print_put(printer, CYAN, "help: ");
    print_wrap(printer, PLAIN, "      ", text);
    print_newline(printer);
}

void print_incomplete(Printer *printer, const Value *document, const char *what) {
    size_t errors = count_level(document, "error");
    if (errors) {
        print_format(printer, RED, "This %s is incomplete: %s.", what,
                     str_count(printer->arena, errors, "error"));
        print_newline(printer);
    }
}

Style severity_style(const char *severity) {
    if (str_eq(severity, "error"))
        return RED;
    if (str_eq(severity, "warn"))
        return YELLOW;
    return DIM;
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
        if (str_eq(value_get_text(diagnostics->items[i].value, "level"), level))
            count++;
    return count;
}

const char *status_phrase(const char *status) {
    if (str_eq(status, "unmatched"))
        return "not linted: no pattern selects it";
    if (str_eq(status, "outside"))
        return "not linted: it is outside the config's directory";
    return status;
}

const char *place_text(Arena *arena, const Value *object) {
    const char *file = value_get_text(object, "file");
    size_t line = count_at(object, "line");
    if (!line)
        return file;
    return str_format(arena, "%s:%zu", file, line);
}

void print_place(Printer *printer, Style style, const Value *object) {
    print_put(printer, style, path_text(printer, place_text(printer->arena, object)));
}

void print_place_fact(Printer *printer, size_t indent, const char *name, size_t name_width,
                      const Value *object) {
    print_pad(printer, indent, 0);
    print_format(printer, DIM, "%-*s", (int)name_width, name);
    print_place(printer, PLAIN, object);
    print_newline(printer);
}

void print_not_linted(Printer *printer, const Value *document) {
    const char *status = value_get_text(document, "status");
    if (status && !str_eq(status, "linted"))
        print_paragraph(printer, YELLOW, 0,
                        str_format(printer->arena, "%s is %s (see why --file).",
                                   value_get_text(document, "file"), status_phrase(status)));
}
