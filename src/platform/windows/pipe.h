// Our end of a named pipe to a child. Windows cannot poll a pipe, so a read is always under way
// into a buffer here, and an event says when it is over.
#pragma once

#include "platform/windows/win32.h"

enum { PIPE_BUFFER = 65536 };

typedef enum { PIPE_UNUSED, PIPE_CONNECTING, PIPE_OPEN, PIPE_ENDED } PipeState;

typedef struct {
    OVERLAPPED overlapped;
    bool is_pending; // the system is using `overlapped` and `bytes`
    char bytes[PIPE_BUFFER];
} Transfer;

// The zero value is unused. One in use must not move.
typedef struct {
    PipeState state;
    HANDLE handle;
    char name[80];
    Transfer in, out; // `in` also waits for the child to connect
    size_t next, end; // the part of `in.bytes` that has come and is not taken yet
} Pipe;

// Makes a pipe that only this user, on this machine, can connect to, and only once.
int pipe_open(Pipe *pipe);
void pipe_close(Pipe *pipe);
// These are os_process_send and os_process_receive.
bool pipe_send(Pipe *pipe, const char *bytes, size_t length, size_t *count);
bool pipe_receive(Pipe *pipe, char *bytes, size_t room, size_t *count);
// Each gives an event to wait on, or NULL when there is no need to wait.
HANDLE pipe_receiving_event(Pipe *pipe);
HANDLE pipe_sending_event(const Pipe *pipe); // for an open pipe
