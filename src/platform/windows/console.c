#include "platform/console.h"

#include "platform/windows/win32.h"

#include <fcntl.h>
#include <io.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

// The C runtime's own splitting of the command line, which no public header declares.
int __wgetmainargs(int *count, wchar_t ***arguments, wchar_t ***environment, int expand_wildcards,
                   int *new_mode);

enum { BUFFER_SIZE = 16384 };

// The console outlives us, so what we change of it is put back. This file is not in the library.
static UINT first_code_page; // 0 while it is unchanged
static DWORD first_modes[3]; // by stream; 0 while it is unchanged
static atomic_bool catching, caught;

static HANDLE handle_of(int stream) {
    return GetStdHandle(stream == 1 ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

static void restore_console(void) {
    fflush(NULL);
    if (first_code_page)
        SetConsoleOutputCP(first_code_page);
    for (int stream = 1; stream <= 2; stream++)
        if (first_modes[stream])
            SetConsoleMode(handle_of(stream), first_modes[stream]);
}

// Windows calls this on a thread of its own, and ends the process if it returns FALSE.
static BOOL WINAPI note_interruption(DWORD event) {
    if (catching && (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT))
        return caught = true;
    restore_console();
    return FALSE;
}

static char **narrow_arguments(int *count) {
    wchar_t **wide, **environment;
    if (__wgetmainargs(count, &wide, &environment, 0, &(int){0}) != 0)
        return NULL;
    size_t pointers = ((size_t)*count + 1) * sizeof(char *), size = pointers;
    for (int i = 0; i < *count; i++)
        size += win32_narrow(wide[i], NULL, 0);
    char **arguments = calloc(1, size);
    size_t at = pointers;
    for (int i = 0; arguments && i < *count; i++) {
        arguments[i] = (char *)arguments + at;
        at += win32_narrow(wide[i], arguments[i], size - at);
    }
    return arguments;
}

// The streams are binary, so that output is the same bytes as on other systems.
char **os_console_start(int *count, char **arguments) {
    (void)arguments; // they are in a code page that may lack their characters
    _setmode(_fileno(stdout), _O_BINARY);
    _setmode(_fileno(stderr), _O_BINARY);
    // Without a buffer, the C runtime hands a console half characters.
    setvbuf(stdout, NULL, _IOFBF, BUFFER_SIZE);
    setvbuf(stderr, NULL, _IOFBF, BUFFER_SIZE);
    if ((os_is_terminal(1) || os_is_terminal(2)) && GetConsoleOutputCP() != CP_UTF8) {
        first_code_page = GetConsoleOutputCP();
        SetConsoleOutputCP(CP_UTF8);
    }
    atexit(restore_console);
    SetConsoleCtrlHandler(note_interruption, TRUE);
    return narrow_arguments(count);
}

// A console decodes each write by itself, so every part fits the buffer and ends with a character.
bool os_console_write(int stream, const char *text, size_t length) {
    FILE *file = stream == 1 ? stdout : stderr;
    bool written = fflush(file) == 0;
    for (size_t part; written && length; text += part, length -= part) {
        part = length < BUFFER_SIZE ? length : BUFFER_SIZE - 1;
        for (int back = 0; back < 3 && part < length && (text[part] & 0xC0) == 0x80; back++)
            part--;
        written = fwrite(text, 1, part, file) == part && fflush(file) == 0;
    }
    return written;
}

bool os_is_terminal(int stream) {
    DWORD mode;
    return GetConsoleMode(handle_of(stream), &mode);
}

bool os_terminal_has_escapes(int stream) {
    const DWORD escapes = ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
    DWORD mode;
    if (!GetConsoleMode(handle_of(stream), &mode))
        return false;
    if ((mode & escapes) == escapes)
        return true;
    first_modes[stream] = mode;
    return SetConsoleMode(handle_of(stream), mode | escapes);
}

unsigned os_terminal_columns(int stream) {
    CONSOLE_SCREEN_BUFFER_INFO screen;
    if (!GetConsoleScreenBufferInfo(handle_of(stream), &screen))
        return 0;
    return (unsigned)(screen.srWindow.Right - screen.srWindow.Left + 1);
}

void os_signals_catch(void) {
    catching = true;
}

bool os_signal_was_caught(void) {
    return caught;
}

void os_signals_release(void) {
    catching = false;
    if (caught) {
        restore_console();
        ExitProcess(STATUS_CONTROL_C_EXIT);
    }
}
