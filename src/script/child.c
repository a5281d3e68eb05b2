#include "script/child.h"

#include "script/embedded.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdint.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#ifndef MSG_NOSIGNAL
#define MSG_NOSIGNAL 0 // such systems have SO_NOSIGPIPE
#endif

extern char **environ; // NOLINT(readability-redundant-declaration): only glibc declares it

enum { HEADER = 4, READ_SIZE = 65536, KEPT_STDERR = 4096, MOST_CHILDREN = 2, FIRST_SPARE = 10 };

static void release(void *child) {
    child_stop(child);
}

Child *child_new(Arena *arena) {
    Child *child = NEW(arena, Child);
    *child = (Child){.arena = arena, .socket = -1, .errors = -1, .lifeline = -1};
    deferred_hold(arena_defer(arena, release), child);
    return child;
}

static void close_once(int *descriptor) {
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

int child_stop(Child *child) {
    int status = 0;
    if (child->pid) {
        kill(-child->pid, SIGKILL);
        while (waitpid(child->pid, &status, 0) < 0 && errno == EINTR) {
        }
    }
    child->pid = 0;
    close_once(&child->socket);
    close_once(&child->errors);
    close_once(&child->lifeline);
    return status;
}

// Both ends go above the numbers that the child's descriptors will have, and close on exec.
static int open_pair(int *ours, int *theirs) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return errno;
    *ours = fcntl(ends[0], F_DUPFD_CLOEXEC, FIRST_SPARE);
    *theirs = fcntl(ends[1], F_DUPFD_CLOEXEC, FIRST_SPARE);
    int error = *ours < 0 || *theirs < 0 ? errno : 0;
    close(ends[0]);
    close(ends[1]);
    if (!error) {
        fcntl(*ours, F_SETFL, O_NONBLOCK);
#ifdef SO_NOSIGPIPE
        setsockopt(*ours, SOL_SOCKET, SO_NOSIGPIPE, &(int){1}, sizeof(int));
#endif
    }
    return error;
}

// The kernel signals the owner of an O_ASYNC socket when its other end closes. Elsewhere than on
// Linux, a child ends when it next reads from us.
static void tie_to_our_life(int theirs, pid_t group) {
#ifdef F_SETSIG
    fcntl(theirs, F_SETOWN, -group);
    fcntl(theirs, F_SETSIG, SIGKILL);
    fcntl(theirs, F_SETFL, O_ASYNC);
#else
    (void)theirs, (void)group;
#endif
}

static const char *boot_script(void) {
    const EmbeddedScript *script = worker_scripts;
    while (!str_eq(script->name, "boot.js"))
        script++;
    return script->text;
}

// Node reads extra certificates as it starts, which can double its start-up time. The variable is
// hidden under another name until boot.js puts it back.
static Strings child_environment(Arena *arena) {
    Strings entries = {0};
    for (char **entry = environ; *entry; entry++)
        PUSH(arena, entries,
             str_starts(*entry, "NODE_EXTRA_CA_CERTS=") ? str_concat(arena, "ESLR_", *entry, "")
                                                        : *entry);
    PUSH(arena, entries, NULL);
    return entries;
}

// `theirs` become descriptors 2, 3 and 4. What the child prints on stdout is dropped.
static int spawn(Child *child, const char *node, const char **environment, const int theirs[3]) {
    posix_spawn_file_actions_t files;
    posix_spawnattr_t attributes;
    sigset_t none;
    sigemptyset(&none);
    if (posix_spawn_file_actions_init(&files) != 0)
        return ENOMEM;
    int error = posix_spawnattr_init(&attributes);
    if (!error) {
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
        posix_spawnattr_setsigmask(&attributes, &none);
        for (int i = 0; i < 2 && !error; i++)
            error = posix_spawn_file_actions_addopen(&files, i, "/dev/null", O_RDWR, 0);
        for (int i = 0; i < 3 && !error; i++)
            error = posix_spawn_file_actions_adddup2(&files, theirs[i], 2 + i);
        // Code that runs once is not worth optimising, and what loading allocates mostly stays
        // alive, so collecting it or copying it between large young spaces is wasted.
        const char *arguments[] = {node,
                                   "--no-opt",
                                   "--max-semi-space-size=1",
                                   "--initial-old-space-size=256",
                                   "-e",
                                   boot_script(),
                                   NULL};
        pid_t pid = 0;
        if (!error)
            error = posix_spawn(&pid, node, &files, &attributes, (char *const *)arguments,
                                (char *const *)environment);
        child->pid = error ? 0 : pid;
        posix_spawnattr_destroy(&attributes);
    }
    posix_spawn_file_actions_destroy(&files);
    return error;
}

int child_start(Child *child, const char *node) {
    child_stop(child);
    child->ended = false;
    child->outbox = child->inbox = child->stderr_text = (Buffer){.arena = child->arena};
    Strings environment = child_environment(child->arena);
    int theirs[3] = {-1, -1, -1}, error = 0;
    int *ours[3] = {&child->errors, &child->socket, &child->lifeline};
    for (int i = 0; i < 3 && !error; i++)
        error = open_pair(ours[i], &theirs[i]);
    if (!error)
        error = spawn(child, node, environment.items, theirs);
    if (!error)
        tie_to_our_life(theirs[2], child->pid);
    for (int i = 0; i < 3; i++)
        close_once(&theirs[i]);
    if (error) {
        child_stop(child);
        return error;
    }
    Strings fields = {0};
    for (const EmbeddedScript *script = worker_scripts; script->name; script++) {
        PUSH(child->arena, fields, script->name);
        PUSH(child->arena, fields, script->text);
    }
    child_send(child, fields.items, fields.count);
    return 0;
}

static void flush(Child *child) {
    Buffer *outbox = &child->outbox;
    ssize_t sent =
        outbox->length ? send(child->socket, outbox->data, outbox->length, MSG_NOSIGNAL) : 0;
    if (sent < 0 && errno != EAGAIN && errno != EINTR)
        buffer_truncate(outbox, 0); // it has ended, which reading will find
    if (sent > 0) {
        memmove(outbox->data, outbox->data + sent, outbox->length - (size_t)sent);
        buffer_truncate(outbox, outbox->length - (size_t)sent);
    }
}

void child_send(Child *child, const char *const *fields, size_t count) {
    size_t length = 0;
    for (size_t i = 0; i < count; i++)
        length += strlen(fields[i]) + 1;
    for (int i = 0; i < HEADER; i++)
        buffer_char(&child->outbox, (char)(length >> 8 * i));
    for (size_t i = 0; i < count; i++)
        buffer_write(&child->outbox, fields[i], strlen(fields[i]) + 1);
    buffer_truncate(&child->stderr_text, 0);
    flush(child);
}

static size_t reply_size(const Child *child) {
    size_t length = 0;
    for (int i = 0; i < HEADER && child->inbox.length >= HEADER; i++)
        length |= (size_t)(unsigned char)child->inbox.data[i] << 8 * i;
    return HEADER + length;
}

static void receive(Child *child) {
    Buffer *inbox = &child->inbox;
    while (inbox->length < reply_size(child)) {
        size_t wanted = reply_size(child) - inbox->length;
        if (wanted > 256 * (size_t)READ_SIZE) // do not trust a length before its bytes come
            wanted = 256 * (size_t)READ_SIZE;
        ssize_t count = read(child->socket, buffer_reserve(inbox, wanted), wanted);
        if (count <= 0) {
            child->ended = count == 0 || (errno != EAGAIN && errno != EINTR);
            return;
        }
        buffer_truncate(inbox, inbox->length + (size_t)count);
    }
}

static void receive_errors(Child *child) {
    char bytes[READ_SIZE];
    ssize_t count = child->errors < 0 ? -1 : read(child->errors, bytes, sizeof bytes);
    if (count == 0)
        close_once(&child->errors);
    size_t room = KEPT_STDERR - child->stderr_text.length;
    if (count > 0)
        buffer_write(&child->stderr_text, bytes, (size_t)count < room ? (size_t)count : room);
}

void children_exchange(Child *const *children, size_t count, int milliseconds) {
    struct pollfd watched[2 * MOST_CHILDREN];
    for (size_t i = 0; i < count; i++) {
        short events = (short)(POLLIN | (children[i]->outbox.length ? POLLOUT : 0));
        watched[2 * i] = (struct pollfd){children[i]->socket, events, 0};
        watched[2 * i + 1] = (struct pollfd){children[i]->errors, POLLIN, 0};
    }
    if (poll(watched, (nfds_t)(2 * count), milliseconds) <= 0)
        return;
    for (size_t i = 0; i < count; i++) {
        if (watched[2 * i].revents) {
            flush(children[i]);
            receive(children[i]);
        }
        if (watched[2 * i + 1].revents || children[i]->ended)
            receive_errors(children[i]);
    }
}

bool child_take_reply(Child *child, const char **bytes, size_t *length) {
    if (child->inbox.length < reply_size(child))
        return false;
    *bytes = child->inbox.data + HEADER;
    *length = child->inbox.length - HEADER;
    child->inbox = (Buffer){.arena = child->arena};
    return true;
}
