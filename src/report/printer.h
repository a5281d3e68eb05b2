// Text for people: colour, wrapping, and the guarantee that no control character gets through.
#pragma once

#include "syntax/value.h"

typedef enum { PLAIN, BOLD, DIM, RED, YELLOW, GREEN, BLUE, CYAN } Style;

typedef struct {
    Arena *arena;
    Buffer out;
    bool colour;
    size_t width;     // to wrap at
    bool is_terminal; // the width is real, so even tables and headlines keep to it
    size_t column;
    const Value *short_paths; // the document's "shortPaths"; may be NULL
} Printer;

Printer printer_new(Arena *arena, bool colour, unsigned terminal_width);
// Control characters in the text are spelled out.
void print_put(Printer *printer, Style style, const char *text);
void print_format(Printer *printer, Style style, const char *format, ...) PRINTF_LIKE(3);
// Adds spaces up to a column, and at least `least`.
void print_pad(Printer *printer, size_t column, size_t least);
void print_newline(Printer *printer);
// Puts text from the current column, starting each further line with `margin`. It breaks at
// spaces only, so a path stays whole, and it shortens paths as path_text does.
void print_wrap(Printer *printer, Style style, const char *margin, const char *text);
// A whole wrapped line, with this many spaces before each part.
void print_paragraph(Printer *printer, Style style, size_t indent, const char *text);
const char *print_spaces(Printer *printer, size_t count);
// A line with a dim name in a column of its own, and the wrapped text beside it.
void print_fact(Printer *printer, size_t indent, const char *name, size_t name_width, Style style,
                const char *text);
// Starts a line of a comparison: "  + text".
void print_signed(Printer *printer, Style style, char sign, const char *text);
// A line that starts with "help: ".
void print_help(Printer *printer, const char *text);
// The closing line of an answer that errors cut short, if they did. `what` is "map" or "tree".
void print_incomplete(Printer *printer, const Value *document, const char *what);

Style severity_style(const char *severity);
// The options of [severity, ...options], or "".
const char *options_text(Arena *arena, const Value *setting);
// "file:line" from an object's keys of those names, or only the file if the line is not known.
const char *place_text(Arena *arena, const Value *object);
// The text with each path into a package manager's store in its short form; see places.h.
const char *path_text(const Printer *printer, const char *text);
// Puts place_text in that short form, and on the current line even if the path has spaces.
void print_place(Printer *printer, Style style, const Value *object);
// The same as a line of print_fact.
void print_place_fact(Printer *printer, size_t indent, const char *name, size_t name_width,
                      const Value *object);
// The number under that key, or else how many items the value there has.
size_t count_at(const Value *object, const char *key);
// How many of the document's diagnostics have this level.
size_t count_level(const Value *document, const char *level);

// What follows "is" for a file with this status: "linted", "ignored".
const char *status_phrase(const char *status);
// A line that says so, if the document's file is not linted.
void print_not_linted(Printer *printer, const Value *document);
