#include "platform/windows/pipe.h"

#include <stdio.h>
#include <string.h>

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

// A transfer that is over at once sets its event too, so it is collected like any other.
static bool begin(Transfer *transfer, BOOL succeeded) {
    return transfer->is_pending = succeeded || GetLastError() == ERROR_IO_PENDING;
}

// Collects the transfer if it is over. False means that it failed.
static bool collect(const Pipe *pipe, Transfer *transfer, DWORD *count) {
    *count = 0;
    if (!transfer->is_pending)
        return true;
    bool succeeded = GetOverlappedResult(pipe->handle, &transfer->overlapped, count, FALSE);
    transfer->is_pending = !succeeded && GetLastError() == ERROR_IO_INCOMPLETE;
    if (!succeeded)
        *count = 0;
    return succeeded || transfer->is_pending;
}

// Afterwards there are bytes to take, or a transfer to wait for, or the pipe has ended.
static void advance(Pipe *pipe) {
    Transfer *in = &pipe->in;
    while (pipe->state != PIPE_ENDED && pipe->next == pipe->end) {
        DWORD count = 0;
        bool is_sound = (in->is_pending || begin(in, ReadFile(pipe->handle, in->bytes, PIPE_BUFFER,
                                                              NULL, &in->overlapped))) &&
                        collect(pipe, in, &count);
        if (is_sound && in->is_pending)
            return;
        pipe->next = 0;
        pipe->end = pipe->state == PIPE_OPEN ? count : 0;
        pipe->state = is_sound ? PIPE_OPEN : PIPE_ENDED;
    }
}

int pipe_open(Pipe *pipe) {
    Privacy privacy;
    LARGE_INTEGER now;
    QueryPerformanceCounter(&now);
    snprintf(pipe->name, sizeof pipe->name, "\\\\.\\pipe\\eslint-resolve-%lx-%p-%llx",
             GetCurrentProcessId(), (void *)pipe, (unsigned long long)now.QuadPart);
    SECURITY_ATTRIBUTES *attributes = win32_private(&privacy);
    if (!attributes)
        return EACCES;
    pipe->handle = CreateNamedPipeA(
        pipe->name, PIPE_ACCESS_DUPLEX | FILE_FLAG_OVERLAPPED | FILE_FLAG_FIRST_PIPE_INSTANCE,
        PIPE_TYPE_BYTE | PIPE_REJECT_REMOTE_CLIENTS, 1, PIPE_BUFFER, PIPE_BUFFER, 0, attributes);
    if (pipe->handle == INVALID_HANDLE_VALUE)
        return win32_error();
    pipe->state = PIPE_CONNECTING;
    bool is_ready = (pipe->in.overlapped.hEvent = CreateEventW(NULL, TRUE, FALSE, NULL)) &&
                    (pipe->out.overlapped.hEvent = CreateEventW(NULL, TRUE, FALSE, NULL)) &&
                    begin(&pipe->in, ConnectNamedPipe(pipe->handle, &pipe->in.overlapped));
    return is_ready ? 0 : win32_error();
}

// The system must have let go of the buffer before that is freed.
static void abandon(const Pipe *pipe, Transfer *transfer) {
    if (transfer->is_pending) {
        CancelIoEx(pipe->handle, &transfer->overlapped);
        GetOverlappedResult(pipe->handle, &transfer->overlapped, &(DWORD){0}, TRUE);
    }
    if (transfer->overlapped.hEvent)
        CloseHandle(transfer->overlapped.hEvent);
}

void pipe_close(Pipe *pipe) {
    if (pipe->state == PIPE_UNUSED)
        return;
    abandon(pipe, &pipe->in);
    abandon(pipe, &pipe->out);
    CloseHandle(pipe->handle);
    pipe->state = PIPE_UNUSED;
}

bool pipe_send(Pipe *pipe, const char *bytes, size_t length, size_t *count) {
    Transfer *out = &pipe->out;
    *count = 0;
    advance(pipe);
    if (pipe->state == PIPE_ENDED || !collect(pipe, out, &(DWORD){0}))
        return false;
    if (pipe->state == PIPE_CONNECTING || out->is_pending)
        return true;
    *count = least(length, PIPE_BUFFER);
    memcpy(out->bytes, bytes, *count);
    return begin(out, WriteFile(pipe->handle, out->bytes, (DWORD)*count, NULL, &out->overlapped));
}

bool pipe_receive(Pipe *pipe, char *bytes, size_t room, size_t *count) {
    advance(pipe);
    *count = least(room, pipe->end - pipe->next);
    memcpy(bytes, pipe->in.bytes + pipe->next, *count);
    pipe->next += *count;
    return pipe->state != PIPE_ENDED;
}

HANDLE pipe_receiving_event(Pipe *pipe) {
    advance(pipe);
    return pipe->in.is_pending ? pipe->in.overlapped.hEvent : NULL;
}

HANDLE pipe_sending_event(const Pipe *pipe) {
    return pipe->out.is_pending ? pipe->out.overlapped.hEvent : NULL;
}
