// A text that values came from, and places in it.
#pragma once

#include "base/arena.h"

#include <stdint.h>

// Byte offsets into a source. `end` is 0 when the place is not known.
typedef struct {
    uint32_t start, end;
} Span;

typedef struct Source {
    Arena *arena;
    const char *path; // absolute, or a label such as "--rule"
    const char *text; // UTF-8; NULL when there is none to show
    size_t length;
    // JavaScript is read only when a place in it is wanted. This then sets `text` and the spans.
    void (*locate)(struct Source *source);
    void *locate_data;
    LIST(uint32_t) line_starts;        // filled on first use
    size_t known_offset, known_column; // the last column counted, since a line can be very long
} Source;

// A span is held by address because `locate` may fill it in later. Either part can be NULL.
typedef struct {
    Source *source;
    const Span *span;
} Site;

// Lines and columns start at 1, and columns count characters. Line 0 means unknown.
typedef struct {
    const char *path;
    unsigned line, column, end_line, end_column;
    const char *line_text; // the first line, not terminated
    size_t line_length;
    size_t mark_start, mark_end; // the bytes of that line that the span covers
} Place;

Source *source_new(Arena *arena, const char *path, const char *text, size_t length);
// A file as a whole, without reading it.
Site site_of_file(Arena *arena, const char *path);
Site site_at(Source *source, size_t start, size_t end);
// The site of a line and column, or of the file alone when it has no such line.
Site site_at_line(Source *source, size_t line, size_t column);
Place site_place(Site site);
