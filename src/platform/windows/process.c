#include "platform/process.h"

#include "platform/windows/command.h"
#include "platform/windows/pipe.h"

#include <assert.h>
#include <shellapi.h>
#include <stdlib.h>

// Windows 10 has it, but MinGW's headers do not.
#ifndef PROC_THREAD_ATTRIBUTE_JOB_LIST
#define PROC_THREAD_ATTRIBUTE_JOB_LIST 0x2000D
#endif

enum { EVENTS_EACH = 3, LAST_MOMENTS_MILLISECONDS = 2000, KILLED = 1 };

static_assert(OS_MOST_WATCHED * EVENTS_EACH <= MAXIMUM_WAIT_OBJECTS, "too many to wait for");

struct OsProcess {
    HANDLE job; // when this closes, even because we were killed, all that is in it is killed
    HANDLE handle;
    Pipe channel, errors;
    bool errors_are_over; // the caller has been told that they ended
};

static int make_job(HANDLE *job) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                                       JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION};
    *job = CreateJobObjectW(NULL, NULL);
    bool made = *job && SetInformationJobObject(*job, JobObjectExtendedLimitInformation, &limits,
                                                sizeof limits);
    return made ? 0 : win32_error();
}

static int open_for_child(const char *name, HANDLE *out) {
    SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
    *out = CreateFileA(name, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                       &inherited, OPEN_EXISTING, 0, NULL);
    return *out == INVALID_HANDLE_VALUE ? win32_error() : 0;
}

// The child is born in the job, and inherits `streams` and nothing else. Its own process group
// keeps Ctrl-C for us to handle. If we have no console, it must not open a window for one.
static int create(OsProcess *process, WindowsCommand *command, const wchar_t *directory,
                  HANDLE streams[2]) {
    void *room[32];
    SIZE_T size = sizeof room;
    LPPROC_THREAD_ATTRIBUTE_LIST list = (LPPROC_THREAD_ATTRIBUTE_LIST)room;
    if (!InitializeProcThreadAttributeList(list, 2, 0, &size))
        return win32_error();
    STARTUPINFOEXW startup = {.StartupInfo = {.cb = sizeof startup,
                                              .dwFlags = STARTF_USESTDHANDLES,
                                              .hStdInput = streams[0],
                                              .hStdOutput = streams[0],
                                              .hStdError = streams[1]},
                              .lpAttributeList = list};
    DWORD flags = EXTENDED_STARTUPINFO_PRESENT | CREATE_UNICODE_ENVIRONMENT |
                  CREATE_NEW_PROCESS_GROUP | (GetConsoleCP() ? 0 : CREATE_NO_WINDOW);
    PROCESS_INFORMATION made;
    bool started = UpdateProcThreadAttribute(list, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, streams,
                                             2 * sizeof(HANDLE), NULL, NULL) &&
                   UpdateProcThreadAttribute(list, 0, PROC_THREAD_ATTRIBUTE_JOB_LIST, &process->job,
                                             sizeof(HANDLE), NULL, NULL) &&
                   CreateProcessW(command->program, command->line, NULL, NULL, TRUE, flags,
                                  command->variables, directory, &startup.StartupInfo, &made);
    int error = started ? 0 : win32_error();
    DeleteProcThreadAttributeList(list);
    if (started) {
        CloseHandle(made.hThread);
        process->handle = made.hProcess;
    }
    return error;
}

static int spawn(OsProcess *process, const char *const *arguments, const char *const *environment,
                 const char *directory) {
    WindowsCommand command;
    wchar_t wide_directory[WIDE_PATH_MAX];
    HANDLE streams[2] = {INVALID_HANDLE_VALUE, INVALID_HANDLE_VALUE};
    int error = command_make(&command, arguments, environment, process->channel.name);
    if (!error)
        error = win32_plain_path(directory, wide_directory);
    for (int i = 0; i < 2 && !error; i++)
        error = open_for_child(i ? process->errors.name : "NUL", &streams[i]);
    if (!error)
        error = create(process, &command, wide_directory, streams);
    for (int i = 0; i < 2; i++)
        if (streams[i] != INVALID_HANDLE_VALUE)
            CloseHandle(streams[i]);
    command_free(&command);
    return error;
}

static void discard(OsProcess *process) {
    pipe_close(&process->channel);
    pipe_close(&process->errors);
    if (process->handle)
        CloseHandle(process->handle);
    if (process->job)
        CloseHandle(process->job);
    free(process);
}

int os_process_start(const char *const *arguments, const char *const *environment,
                     const char *directory, OsProcess **out) {
    OsProcess *process = calloc(1, sizeof *process);
    *out = NULL;
    if (!process)
        return ENOMEM;
    int error = make_job(&process->job);
    if (!error)
        error = pipe_open(&process->channel);
    if (!error)
        error = pipe_open(&process->errors);
    if (!error)
        error = spawn(process, arguments, environment, directory);
    if (error)
        discard(process);
    else
        *out = process;
    return error;
}

// A shim ends a moment after the program that it ran, and only then has that program's status.
OsExit os_process_stop(OsProcess *process) {
    if (process->channel.state == PIPE_ENDED)
        WaitForSingleObject(process->handle, LAST_MOMENTS_MILLISECONDS);
    TerminateJobObject(process->job, KILLED);
    WaitForSingleObject(process->handle, LAST_MOMENTS_MILLISECONDS);
    DWORD code = KILLED;
    GetExitCodeProcess(process->handle, &code);
    discard(process);
    return (OsExit){.code = code};
}

// A child that ends without having opened the channel never closes it.
static Pipe *channel_of(OsProcess *process) {
    Pipe *channel = &process->channel;
    if (channel->state == PIPE_CONNECTING &&
        WaitForSingleObject(process->handle, 0) == WAIT_OBJECT_0 && pipe_receiving_event(channel) &&
        channel->state == PIPE_CONNECTING)
        channel->state = PIPE_ENDED;
    return channel;
}

bool os_process_send(OsProcess *process, const char *bytes, size_t length, size_t *count) {
    assert(length > 0);
    return pipe_send(channel_of(process), bytes, length, count);
}

bool os_process_receive(OsProcess *process, OsStream stream, char *bytes, size_t room,
                        size_t *count) {
    assert(room > 0);
    if (stream == OS_CHANNEL)
        return pipe_receive(channel_of(process), bytes, room, count);
    process->errors_are_over = !pipe_receive(&process->errors, bytes, room, count);
    return !process->errors_are_over;
}

// Returns how many it wrote. NULL stands for something that is ready now.
static DWORD events_of(const OsWatch *watch, HANDLE events[EVENTS_EACH]) {
    OsProcess *process = watch->process;
    DWORD count = 0;
    events[count++] = pipe_receiving_event(&process->channel);
    if (!process->errors_are_over)
        events[count++] = pipe_receiving_event(&process->errors);
    if (process->channel.state != PIPE_OPEN)
        events[count++] = process->handle;
    else if (watch->wants_to_send)
        events[count++] = pipe_sending_event(&process->channel);
    return count;
}

void os_processes_wait(const OsWatch *watches, size_t count, int milliseconds) {
    assert(count <= OS_MOST_WATCHED);
    HANDLE events[OS_MOST_WATCHED * EVENTS_EACH];
    DWORD used = 0;
    for (size_t i = 0; i < count; i++)
        if (watches[i].process)
            used += events_of(&watches[i], events + used);
    for (DWORD i = 0; i < used; i++)
        if (!events[i])
            return;
    if (used)
        WaitForMultipleObjects(used, events, FALSE, (DWORD)milliseconds);
    else
        Sleep((DWORD)milliseconds);
}

// Linking to the shell's library would slow the start of every run.
int os_open_document(const char *path) {
    wchar_t wide[WIDE_PATH_MAX];
    int error = win32_plain_path(path, wide);
    if (error)
        return error;
    HMODULE shell = LoadLibraryExW(L"shell32.dll", NULL, LOAD_LIBRARY_SEARCH_SYSTEM32);
    void (*found)(void) = shell ? (void (*)(void))GetProcAddress(shell, "ShellExecuteExW") : NULL;
    SHELLEXECUTEINFOW request = {.cbSize = sizeof request,
                                 .fMask = SEE_MASK_NOASYNC | SEE_MASK_FLAG_NO_UI,
                                 .lpFile = wide,
                                 .nShow = SW_SHOWNORMAL};
    return found && ((BOOL(WINAPI *)(SHELLEXECUTEINFOW *))found)(&request) ? 0 : win32_error();
}
