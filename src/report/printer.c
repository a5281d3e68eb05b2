#include "report/printer.h"

#include "base/utf8.h"
#include "syntax/json_write.h"

enum { USUAL_WIDTH = 80, LEAST_WIDTH = 40 };

Printer printer_new(Arena *arena, bool colour, unsigned terminal_width) {
    size_t width = !terminal_width                ? USUAL_WIDTH
                   : terminal_width < LEAST_WIDTH ? LEAST_WIDTH
                                                  : terminal_width;
    return (Printer){arena, {.arena = arena}, colour, width, terminal_width != 0, 0};
}

void print_put(Printer *printer, Style style, const char *text) {
    static const char *const codes[] = {"",           "\033[1m",  "\033[2m",    "\033[1;31m",
                                        "\033[1;33m", "\033[32m", "\033[1;34m", "\033[36m"};
    bool styled = printer->colour && style != PLAIN && *text;
    text = utf8_printable(printer->arena, text);
    buffer_add(&printer->out, styled ? codes[style] : "");
    buffer_add(&printer->out, text);
    buffer_add(&printer->out, styled ? "\033[0m" : "");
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
    size_t count = printer->column + least < column ? column - printer->column : least;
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

void print_wrap(Printer *printer, Style style, const char *margin, const char *text) {
    text = utf8_printable(printer->arena, text);
    const char *end = text + strlen(text);
    size_t indent = utf8_width(margin),
           width = indent + 20 > printer->width ? indent + 20 : printer->width;
    while (text < end) {
        const char *stop = line_end(
            text, end, width > printer->column ? width - printer->column : 0, width - indent);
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

void print_incomplete(Printer *printer, const Value *document, const char *what) {
    size_t errors = count_level(document, "error");
    if (errors) {
        print_format(printer, RED, "This %s is incomplete: %s.", what,
                     str_count(printer->arena, errors, "error"));
        print_newline(printer);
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

void print_not_linted(Printer *printer, const Value *document) {
    const char *status = value_get_text(document, "status");
    if (status && !str_eq(status, "linted"))
        print_paragraph(printer, YELLOW, 0,
                        str_format(printer->arena, "%s is %s (see why --file).",
                                   value_get_text(document, "file"), status_phrase(status)));
}
