#include "platform/console.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP};

// A signal handler can reach nothing but a global. This file is not part of the library.
static volatile sig_atomic_t caught_signal;

// A file that we open would otherwise take a closed stream's number, and receive its output.
char **os_console_start(int *count, char **arguments) {
    (void)count;
    for (int descriptor = 0; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/dev/null", O_RDONLY);
    return arguments;
}

bool os_console_write(int stream, const char *text, size_t length) {
    FILE *file = stream == 1 ? stdout : stderr;
    return fwrite(text, 1, length, file) == length && fflush(file) == 0;
}

bool os_is_terminal(int stream) {
    return isatty(stream);
}

bool os_terminal_has_escapes(int stream) {
    return isatty(stream);
}

unsigned os_terminal_columns(int stream) {
    struct winsize size;
    return ioctl(stream, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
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

void os_signals_catch(void) {
    handle_ending_signals(note_signal);
    // Failed writes are then errors, which can be cleaned up after.
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

bool os_signal_was_caught(void) {
    return caught_signal != 0;
}

void os_signals_release(void) {
    handle_ending_signals(SIG_DFL);
    if (caught_signal)
        raise(caught_signal);
}
