// One Node process, and the messages to and from it.
#pragma once

#include "base/str.h"

#include <sys/types.h>

typedef struct {
    Arena *arena;
    pid_t pid;     // 0 when it is not running
    int socket;    // its descriptor 3
    int errors;    // its standard error
    int lifeline;  // when this closes, even because we were killed, its process group is killed
    Buffer outbox; // not sent yet
    Buffer inbox;  // the start of a reply
    Buffer stderr_text;
    bool ended; // it closed the socket
} Child;

// The child is stopped, at the latest, when the arena is freed.
Child *child_new(Arena *arena);
// Starts `node` on the embedded scripts, in a process group of its own. Returns 0 or errno.
int child_start(Child *child, const char *node);
// Kills the process group, and returns the status from waitpid.
int child_stop(Child *child);
// Queues a message of `count` strings.
void child_send(Child *child, const char *const *fields, size_t count);
// Moves bytes to and from these children, waiting up to `milliseconds` for one to be ready.
void children_exchange(Child *const *children, size_t count, int milliseconds);
// Takes a complete reply, if there is one. Its bytes stay in the arena.
bool child_take_reply(Child *child, const char **bytes, size_t *length);
