#include "platform/process.h"

#include <assert.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#ifndef MSG_NOSIGNAL
#define MSG_NOSIGNAL 0 // such systems have SO_NOSIGPIPE
#endif

extern char **environ; // NOLINT(readability-redundant-declaration): only glibc declares it

// The sockets, in the order of the child's descriptors 2, 3 and 4. When the lifeline closes, even
// because we were killed, the child's process group is killed.
enum { ERRORS, CHANNEL, LIFELINE, SOCKETS };
enum { FIRST_SPARE = 10 };

struct OsProcess {
    pid_t pid;            // also its process group
    int sockets[SOCKETS]; // our ends; -1 once closed
};

static void close_once(int *descriptor) {
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

// Another thread may start a program at any moment, which must not inherit these. macOS has no
// flag for that, so there our children are spawned with every other descriptor closed.
static int open_sockets(int ends[2]) {
#ifdef SOCK_CLOEXEC
    return socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends);
#else
    return socketpair(AF_UNIX, SOCK_STREAM, 0, ends);
#endif
}

// Both ends go above the numbers that the child's descriptors will have.
static int open_pair(int *ours, int *theirs) {
    int ends[2];
    if (open_sockets(ends) != 0)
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

static void start_a_group(posix_spawnattr_t *attributes) {
    int flags = POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK;
#ifdef POSIX_SPAWN_CLOEXEC_DEFAULT
    flags |= POSIX_SPAWN_CLOEXEC_DEFAULT;
#endif
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setflags(attributes, (short)flags);
    posix_spawnattr_setsigmask(attributes, &none);
}

// `theirs` become the descriptors from 2 up. Without them, standard error is dropped too. Without
// a directory, it runs in ours.
static int spawn(const char *const *arguments, const char *const *environment,
                 const char *directory, const int *theirs, pid_t *pid) {
    posix_spawn_file_actions_t files;
    posix_spawnattr_t attributes;
    if (posix_spawn_file_actions_init(&files) != 0)
        return ENOMEM;
    int error = posix_spawnattr_init(&attributes);
    if (!error) {
        start_a_group(&attributes);
        int last_dropped = theirs ? STDOUT_FILENO : STDERR_FILENO;
        for (int i = 0; i <= last_dropped && !error; i++)
            error = posix_spawn_file_actions_addopen(&files, i, "/dev/null", O_RDWR, 0);
        for (int i = 0; theirs && i < SOCKETS && !error; i++)
            error = posix_spawn_file_actions_adddup2(&files, theirs[i], 2 + i);
        if (!error && directory)
            error = posix_spawn_file_actions_addchdir_np(&files, directory);
        if (!error)
            error = posix_spawn(pid, arguments[0], &files, &attributes, (char *const *)arguments,
                                (char *const *)environment);
        posix_spawnattr_destroy(&attributes);
    }
    posix_spawn_file_actions_destroy(&files);
    return error;
}

static int wait_for(pid_t pid) {
    int status = 0;
    while (waitpid(pid, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}

static void discard(OsProcess *process) {
    for (int i = 0; i < SOCKETS; i++)
        close_once(&process->sockets[i]);
    free(process);
}

int os_process_start(const char *const *arguments, const char *const *environment,
                     const char *directory, OsProcess **out) {
    OsProcess *process = malloc(sizeof *process);
    *out = NULL;
    if (!process)
        return ENOMEM;
    *process = (OsProcess){.sockets = {-1, -1, -1}};
    int theirs[SOCKETS] = {-1, -1, -1}, error = 0;
    for (int i = 0; i < SOCKETS && !error; i++)
        error = open_pair(&process->sockets[i], &theirs[i]);
    if (!error)
        error = spawn(arguments, environment, directory, theirs, &process->pid);
    if (!error)
        tie_to_our_life(theirs[LIFELINE], process->pid);
    for (int i = 0; i < SOCKETS; i++)
        close_once(&theirs[i]);
    if (error)
        discard(process);
    else
        *out = process;
    return error;
}

OsExit os_process_stop(OsProcess *process) {
    assert(process->pid > 1); // anything less would name other processes than its group
    kill(-process->pid, SIGKILL);
    int status = wait_for(process->pid);
    discard(process);
    if (WIFSIGNALED(status))
        return (OsExit){.signal = WTERMSIG(status)};
    return (OsExit){.code = (unsigned)WEXITSTATUS(status)};
}

static bool moved(ssize_t result, size_t *count) {
    *count = result > 0 ? (size_t)result : 0;
    return result > 0 || (result < 0 && (errno == EAGAIN || errno == EINTR));
}

bool os_process_send(OsProcess *process, const char *bytes, size_t length, size_t *count) {
    assert(length > 0);
    return moved(send(process->sockets[CHANNEL], bytes, length, MSG_NOSIGNAL), count);
}

bool os_process_receive(OsProcess *process, OsStream stream, char *bytes, size_t room,
                        size_t *count) {
    assert(room > 0);
    int *socket = &process->sockets[stream == OS_CHANNEL ? CHANNEL : ERRORS];
    *count = 0;
    bool is_open = *socket >= 0 && moved(read(*socket, bytes, room), count);
    if (!is_open && stream == OS_STANDARD_ERROR)
        close_once(socket); // or it would end every wait from now on
    return is_open;
}

void os_processes_wait(const OsWatch *watches, size_t count, int milliseconds) {
    assert(count <= OS_MOST_WATCHED);
    struct pollfd watched[2 * OS_MOST_WATCHED];
    nfds_t used = 0;
    for (size_t i = 0; i < count; i++) {
        const OsProcess *process = watches[i].process;
        if (!process)
            continue;
        short events = POLLIN;
        if (watches[i].wants_to_send)
            events |= POLLOUT;
        watched[used++] = (struct pollfd){.fd = process->sockets[CHANNEL], .events = events};
        watched[used++] = (struct pollfd){.fd = process->sockets[ERRORS], .events = POLLIN};
    }
    poll(watched, used, milliseconds);
}

// The opener may last as long as the browser, so a shell leaves it in the background and ends. The
// path is an argument of that shell, never part of its script.
int os_open_document(const char *path) {
#ifdef __APPLE__
    const char *opener = "open";
#else
    const char *opener = "xdg-open";
#endif
    const char *script = "command -v \"$0\" || exit 1; \"$0\" \"$1\" &";
    const char *arguments[] = {"/bin/sh", "-c", script, opener, path, NULL};
    pid_t shell = 0;
    int error = spawn(arguments, (const char *const *)environ, NULL, NULL, &shell);
    if (error)
        return error;
    return wait_for(shell) == 0 ? 0 : ENOENT;
}
