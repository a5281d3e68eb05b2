#include "platform/windows/command.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define CHANNEL_VARIABLE "ESLR_CHANNEL="
#define BATCH_START "cmd.exe /d /v:off /s /c \""

static bool is_batch_file(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && (_stricmp(dot, ".cmd") == 0 || _stricmp(dot, ".bat") == 0);
}

// Backslashes are literal except before a quote, where each pair stands for one.
static char *put_quoted(char *out, const char *text) {
    *out++ = '"';
    for (size_t backslashes = 0;; text++) {
        if (*text == '"' || !*text)
            for (size_t i = 0; i < backslashes + (*text == '"'); i++)
                *out++ = '\\';
        if (!*text)
            break;
        backslashes = *text == '\\' ? backslashes + 1 : 0;
        *out++ = *text;
    }
    *out++ = '"';
    return out;
}

static char *put_arguments(char *out, const char *const *arguments) {
    char *program = out;
    out = put_quoted(out, arguments[0]);
    for (; program < out; program++)
        if (*program == '/')
            *program = '\\';
    for (size_t i = 1; arguments[i]; i++) {
        *out++ = ' ';
        out = put_quoted(out, arguments[i]);
    }
    return out;
}

// Quotes make every other character harmless to cmd.exe. Nothing protects these.
static int make_line(WindowsCommand *command, const char *const *arguments, bool is_batch) {
    size_t size = sizeof BATCH_START + 1;
    for (size_t i = 0; arguments[i]; i++) {
        if (is_batch && strpbrk(arguments[i], "\"%\r\n"))
            return EINVAL;
        size += 2 * strlen(arguments[i]) + sizeof "\"\"";
    }
    char *line = malloc(size);
    if (!line)
        return ENOMEM;
    strcpy(line, is_batch ? BATCH_START : "");
    strcpy(put_arguments(line + strlen(line), arguments), is_batch ? "\"" : "");
    command->line = win32_wide_copy(line);
    free(line);
    return command->line ? 0 : ENOMEM;
}

// No text has more units in UTF-16 than in UTF-8.
static int make_variables(WindowsCommand *command, const char *const *environment,
                          const char *channel) {
    size_t size = sizeof CHANNEL_VARIABLE + strlen(channel) + 1;
    for (size_t i = 0; environment[i]; i++)
        size += strlen(environment[i]) + 1;
    wchar_t *block = command->variables = calloc(size, sizeof *block);
    if (!block)
        return ENOMEM;
    size_t at = 0;
    for (size_t i = 0; environment[i]; i++)
        if (_strnicmp(environment[i], CHANNEL_VARIABLE, strlen(CHANNEL_VARIABLE)) != 0)
            at += win32_widen(environment[i], block + at, size - at);
    at += win32_widen(CHANNEL_VARIABLE, block + at, size - at) - 1;
    win32_widen(channel, block + at, size - at);
    return 0;
}

static int find_interpreter(wchar_t path[WIDE_PATH_MAX]) {
    UINT length = GetSystemDirectoryW(path, OS_PATH_MAX);
    if (!length || length >= OS_PATH_MAX)
        return ENOENT;
    wcscpy(path + length, L"\\cmd.exe");
    return 0;
}

int command_make(WindowsCommand *command, const char *const *arguments,
                 const char *const *environment, const char *channel) {
    command->line = command->variables = NULL;
    bool is_batch = is_batch_file(arguments[0]);
    int error = is_batch ? find_interpreter(command->program)
                         : win32_plain_path(arguments[0], command->program);
    if (!error)
        error = make_line(command, arguments, is_batch);
    if (error)
        return error;
    return make_variables(command, environment, channel);
}

void command_free(WindowsCommand *command) {
    free(command->line);
    free(command->variables);
}
