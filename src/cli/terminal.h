// What the command knows of the terminal: colour, width and the status line.
#pragma once

#include <stdbool.h>

enum { STREAM_OUTPUT = 1, STREAM_ERROR = 2 };

typedef enum { COLOUR_AUTO, COLOUR_ALWAYS, COLOUR_NEVER } Colour;

// The line that shows progress during slow work.
typedef struct {
    bool enabled; // standard error is a terminal
    bool showing;
    double next_draw; // in seconds
} StatusLine;

bool terminal_has_colour(int descriptor, Colour choice);
// 0 when the descriptor is not a terminal.
unsigned terminal_width(int descriptor);
// Writes to standard error with each control character as "?".
void terminal_put_safely(const char *text);

StatusLine status_line_new(void);
// The library's callbacks; `data` is a StatusLine. An update cancels the work after Ctrl-C.
int status_line_update(void *data, const char *text);
void status_line_log(void *data, const char *line);
void status_line_clear(StatusLine *status);
