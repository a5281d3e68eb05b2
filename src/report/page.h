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
} Page;

Page page_new(Arena *arena, bool colour, unsigned terminal_width);
// Control characters in the text are spelled out.
void page_put(Page *page, Style style, const char *text);
void page_format(Page *page, Style style, const char *format, ...) PRINTF_LIKE(3);
// Adds spaces up to a column, and at least `least`.
void page_pad(Page *page, size_t column, size_t least);
void page_newline(Page *page);
// Puts text from the current column, starting each further line with `margin`. It breaks at
// spaces, and a word that fits no line breaks after a slash.
void page_wrap(Page *page, Style style, const char *margin, const char *text);
// A whole wrapped line, with this many spaces before each part.
void page_paragraph(Page *page, Style style, size_t indent, const char *text);
const char *page_spaces(Page *page, size_t count);
// The closing line of an answer that errors cut short, if they did. `what` is "map" or "tree".
void page_incomplete(Page *page, const Value *document, const char *what);

Style severity_style(const char *severity);
// The options of [severity, ...options], or "".
const char *options_text(Arena *arena, const Value *setting);
size_t count_at(const Value *object, const char *key);
// How many of the document's diagnostics have this level.
size_t count_level(const Value *document, const char *level);

// What follows "is" for a file with this status: "linted", "ignored".
const char *status_phrase(const char *status);
// A line that says so, if the document's file is not linted.
void page_not_linted(Page *page, const Value *document);
