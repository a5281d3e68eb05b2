// The standard streams and Ctrl-C. These belong to the whole process, so only the command uses
// them.
#pragma once

#include "platform/system.h"

// Call it first. It makes the streams safe to write UTF-8 to, and returns main's arguments as
// UTF-8, or NULL when there is no memory. They last as long as the process. Both streams may be
// buffered afterwards, so flush where the order or the moment matters.
char **os_console_start(int *count, char **arguments);

// `stream` is 1 or 2. This writes and flushes UTF-8 of any length, and sets errno if it fails.
bool os_console_write(int stream, const char *text, size_t length);
bool os_is_terminal(int stream);
// Whether the terminal takes the escape sequences for colour and for clearing a line.
bool os_terminal_has_escapes(int stream);
// 0 when it is not known.
unsigned os_terminal_columns(int stream);

// From now on, a signal that would end the process is only noted, so that work can stop cleanly.
void os_signals_catch(void);
bool os_signal_was_caught(void);
// If one was noted, ends the process by it. Otherwise signals act as usual again.
void os_signals_release(void);
