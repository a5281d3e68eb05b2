#include "cli/terminal.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

static const double FIRST_DELAY = 0.1, REDRAW_DELAY = 0.08;
static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP};

static volatile sig_atomic_t caught_signal;

static bool is_capable(int descriptor) {
    const char *term = getenv("TERM");
    return isatty(descriptor) && !(term && strcmp(term, "dumb") == 0);
}

bool terminal_has_colour(int descriptor, Colour choice) {
    const char *no_colour = getenv("NO_COLOR");
    return choice == COLOUR_AUTO ? is_capable(descriptor) && !(no_colour && *no_colour)
                                 : choice == COLOUR_ALWAYS;
}

unsigned terminal_width(int descriptor) {
    struct winsize size;
    if (!isatty(descriptor))
        return 0;
    return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
}

void terminal_put_safely(const char *text) {
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool is_c1 = at[0] == 0xC2 && at[1] >= 0x80 && at[1] <= 0x9F;
        // U+2000 to U+207F, which holds the line separators and the marks that reorder text.
        bool is_format = at[0] == 0xE2 && (at[1] == 0x80 || at[1] == 0x81) && at[2];
        fputc(*at < ' ' || *at == 0x7F || is_c1 || is_format ? '?' : *at, stderr);
        at += is_format ? 2 : is_c1;
    }
}

static void note_signal(int number) {
    caught_signal = number;
}

// A signal that our parent chose to ignore, as nohup does, stays ignored.
static void handle_ending_signals(void (*handler)(int)) {
    for (size_t i = 0; i < sizeof ending_signals / sizeof ending_signals[0]; i++) {
        struct sigaction action;
        if (sigaction(ending_signals[i], NULL, &action) != 0 || action.sa_handler == SIG_IGN)
            continue;
        action = (struct sigaction){0};
        action.sa_handler = handler;
        sigaction(ending_signals[i], &action, NULL);
    }
}

void terminal_catch_signals(void) {
    handle_ending_signals(note_signal);
    // Failed writes are then errors, which can be cleaned up after.
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

void terminal_release_signals(void) {
    handle_ending_signals(SIG_DFL);
    if (caught_signal)
        raise(caught_signal);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

StatusLine status_line_new(void) {
    return (StatusLine){is_capable(STDERR_FILENO), false, now() + FIRST_DELAY};
}

int status_line_update(void *data, const char *text) {
    StatusLine *status = data;
    if (status->enabled && text && now() >= status->next_draw) {
        // No character is wider than its bytes, so this stays on one line.
        size_t room = terminal_width(STDERR_FILENO) - 1, length = strlen(text);
        for (length = length < room ? length : room; length && (text[length] & 0xC0) == 0x80;)
            length--;
        fprintf(stderr, "\r\033[K%.*s", (int)length, text);
        status->showing = true;
        status->next_draw = now() + REDRAW_DELAY;
    }
    return caught_signal;
}

void status_line_log(void *data, const char *line) {
    status_line_clear(data);
    fprintf(stderr, "%s\n", line);
}

void status_line_clear(StatusLine *status) {
    if (status->showing)
        fputs("\r\033[K", stderr);
    status->showing = false;
}
