// What the command knows of the terminal: colour, width, the status line, and Ctrl-C.
#pragma once

#include "cli/arguments.h"

enum { STREAM_OUTPUT = 1, STREAM_ERROR = 2 };

typedef struct {
    bool enabled; // standard error is a terminal
    bool showing;
    double next_draw; // in seconds
} StatusLine;

bool terminal_has_colour(int descriptor, Colour choice);
// 0 when the descriptor is no terminal.
unsigned terminal_width(int descriptor);
// Writes to standard error with each control character as "?".
void terminal_put_safely(const char *text);

// From now on, a signal that would end the process is only noted, so that work can stop cleanly.
void terminal_catch_signals(void);
// If one was noted, ends the process by it. Otherwise signals act as usual again.
void terminal_release_signals(void);

StatusLine status_line_new(void);
// The library's callbacks; `data` is a StatusLine.
int status_line_update(void *data, const char *text);
void status_line_log(void *data, const char *line);
void status_line_clear(StatusLine *status);
