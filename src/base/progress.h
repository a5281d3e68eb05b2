// Telling the caller what is going on, and letting it cancel.
#pragma once

#include "base/utf8.h"

typedef struct {
    // Gets a short status, or NULL when there is nothing new. A non-zero answer cancels the run.
    int (*status)(void *data, const char *text);
    void *status_data;
    void (*log)(void *data, const char *line); // gets what was evaluated and why
    void *log_data;
} Progress;

static inline void progress_report(const Progress *progress, Arena *arena, const char *text) {
    if (progress->status &&
        progress->status(progress->status_data, text ? utf8_printable(arena, text) : NULL))
        arena_abort(arena, ABORT_CANCELLED);
}
