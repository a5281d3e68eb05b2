#include "cli/terminal.h"

#include "platform/clock.h"
#include "platform/console.h"
#include "platform/environment.h"

#include <stdio.h>
#include <string.h>

static const double FIRST_DELAY = 0.1, REDRAW_DELAY = 0.08;

static bool understands_escapes(int descriptor) {
    char term[sizeof "dumb"];
    bool is_dumb = os_variable("TERM", term, sizeof term) == sizeof term && !strcmp(term, "dumb");
    return !is_dumb && os_terminal_has_escapes(descriptor);
}

bool terminal_has_colour(int descriptor, Colour choice) {
    if (choice != COLOUR_AUTO)
        return choice == COLOUR_ALWAYS;
    bool declined = os_variable("NO_COLOR", NULL, 0) > sizeof "";
    return !declined && understands_escapes(descriptor);
}

unsigned terminal_width(int descriptor) {
    if (!os_is_terminal(descriptor))
        return 0;
    unsigned columns = os_terminal_columns(descriptor);
    return columns ? columns : 80;
}

void terminal_put_safely(const char *text) {
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool is_c1 = at[0] == 0xC2 && at[1] >= 0x80 && at[1] <= 0x9F;
        // U+2000 to U+207F, which holds the line separators and the marks that reorder text.
        bool is_format = at[0] == 0xE2 && (at[1] == 0x80 || at[1] == 0x81) && at[2];
        bool is_unsafe = *at < ' ' || *at == 0x7F || is_c1 || is_format;
        fputc(is_unsafe ? '?' : *at, stderr);
        if (is_format)
            at += 2;
        else if (is_c1)
            at += 1;
    }
}

StatusLine status_line_new(void) {
    return (StatusLine){.enabled = understands_escapes(STREAM_ERROR),
                        .next_draw = os_seconds() + FIRST_DELAY};
}

int status_line_update(void *data, const char *text) {
    StatusLine *status = data;
    if (status->enabled && text && os_seconds() >= status->next_draw) {
        // No character is wider than its bytes, so this stays on one line.
        size_t room = terminal_width(STREAM_ERROR) - 1, length = strlen(text);
        if (length > room)
            length = room;
        while (length && (text[length] & 0xC0) == 0x80) // do not cut a character in two
            length--;
        fprintf(stderr, "\r\033[K%.*s", (int)length, text);
        fflush(stderr);
        status->showing = true;
        status->next_draw = os_seconds() + REDRAW_DELAY;
    }
    return os_signal_was_caught();
}

void status_line_log(void *data, const char *line) {
    status_line_clear(data);
    fprintf(stderr, "%s\n", line);
    fflush(stderr);
}

void status_line_clear(StatusLine *status) {
    if (status->showing)
        fputs("\r\033[K", stderr);
    fflush(stderr);
    status->showing = false;
}
