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
    const char *path;  // of its file; NULL when it is no file
    const char *label; // what it is then called: "<command line>", "eslint:recommended"
    const char *text;  // UTF-8; NULL when there is none to show
    size_t length;
    // What a script came out as, with its spans. The script is read only when a place in it is
    // wanted: host_locate then sets `text`.
    struct Value *evaluated;
    bool located;
    LIST(uint32_t) line_starts;        // filled on first use
    size_t known_offset, known_column; // the last column counted, since a line can be very long
} Source;

// A span is held by address because a script's spans are filled in later. Any part can be NULL.
typedef struct {
    Source *source;
    const Span *span;
    const Span *otherwise; // stands in when the place of `span` is not known
} Site;

// Lines and columns start at 1, and columns count characters. Line 0 means unknown.
typedef struct {
    const char *path, *label; // as in the source
    unsigned line, column, end_line, end_column;
    const char *line_text; // the first line, not terminated
    size_t line_length;
    size_t mark_start, mark_end; // the bytes of that line that the span covers
} Place;

Source *source_new(Arena *arena, const char *path, const char *text, size_t length);
Source *source_labelled(Arena *arena, const char *label, const char *text, size_t length);
// Its path or its label, to tell sources apart. "" for NULL.
const char *source_name(const Source *source);
// A file as a whole, without reading it.
Site site_of_file(Arena *arena, const char *path);
Site site_at(Source *source, size_t start, size_t end);
// The site of a line and column, or of the file alone when it has no such line.
Site site_at_line(Source *source, size_t line, size_t column);
// The span that stands for the site; NULL when none is known.
const Span *site_span(Site site);
// A script must have been located first.
Place site_place(Site site);
