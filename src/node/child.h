// One Node process, and the messages to and from it.
#pragma once

#include "base/str.h"
#include "platform/process.h"

typedef struct {
    Arena *arena;
    OsProcess *process; // NULL when it is not running
    Buffer outbox;      // the messages that wait to be sent
    size_t sent;        // how many bytes of the outbox have been sent
    Buffer inbox;       // the start of a reply
    Buffer stderr_text; // the start of what it has printed there since the last message
    bool ended;         // it closed the channel
} Child;

// The child is stopped, at the latest, when the arena is freed.
Child *child_new(Arena *arena);
// Starts `node` on the embedded scripts, with these "NAME=value". Returns 0 or an errno value.
// Node is tuned for loading modules, unless the process `lints`.
int child_start(Child *child, const char *node, const char *cwd, Strings environment, bool lints);
// Kills it and all that it started, and says how it ended.
OsExit child_stop(Child *child);
// Queues a message of `count` strings.
void child_send(Child *child, const char *const *fields, size_t count);
// Moves bytes to and from these running children, waiting up to `milliseconds` for one to be ready.
void children_exchange(Child *const *children, size_t count, int milliseconds);
// Takes a complete reply, if there is one. Its bytes stay in the arena.
bool child_take_reply(Child *child, const char **bytes, size_t *length);
