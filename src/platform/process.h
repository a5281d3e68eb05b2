// A child process that ends when we do, with all that it started, and the channel to it.
//
// The child's standard input is empty and its standard output is dropped. Its end of the channel
// is descriptor 3, unless the variable ESLR_CHANNEL is set: then it opens that path to read and
// write. Windows uses the name, because the shims of version managers pass no descriptor on.
#pragma once

#include "platform/system.h"

typedef struct OsProcess OsProcess;

typedef enum { OS_CHANNEL, OS_STANDARD_ERROR } OsStream;

typedef struct {
    int signal;    // the one that killed it, or 0
    unsigned code; // otherwise, its exit status
} OsExit;

typedef struct {
    OsProcess *process; // NULL is never ready
    bool wants_to_send;
} OsWatch;

enum { OS_MOST_WATCHED = 16 };

// It runs in `directory`. Both arrays end with NULL, and the first argument is the program's path.
// A batch file of Windows cannot be given a line break, a double quote or a percent sign: those
// give EINVAL.
int os_process_start(const char *const *arguments, const char *const *environment,
                     const char *directory, OsProcess **out);
// Kills it and its descendants, if they still run, and frees it.
OsExit os_process_stop(OsProcess *process);

// Neither of these waits. Each sets `count` to the bytes moved, which may be 0, and returns false
// once the other end has closed.
bool os_process_send(OsProcess *process, const char *bytes, size_t length, size_t *count);
bool os_process_receive(OsProcess *process, OsStream stream, char *bytes, size_t room,
                        size_t *count);
// Waits until one of them has something to receive, or room for what we want to send, or until the
// time is up or a signal comes.
void os_processes_wait(const OsWatch *watches, size_t count, int milliseconds);

// Shows a file in the program that the user has for it, which may outlive us. ENOENT means that the
// system has no way to do so.
int os_open_document(const char *path);
