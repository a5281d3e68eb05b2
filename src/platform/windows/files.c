// Reading, writing and moving files.
#include "platform/files.h"
#include "platform/windows/win32.h"

enum { MOST_AT_ONCE = 1 << 30, MOVE_ATTEMPTS = 20, MOVE_PAUSE_MILLISECONDS = 10 };

static int outcome(BOOL succeeded) {
    return succeeded ? 0 : win32_error();
}

static bool is_directory(const wchar_t *path) {
    DWORD attributes = GetFileAttributesW(path);
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY);
}

static DWORD part_of(uint64_t size) {
    return size < MOST_AT_ONCE ? (DWORD)size : MOST_AT_ONCE;
}

// Gets ready to make something new at `path`. Without attributes, it inherits its directory's.
static int prepare(const char *path, OsAccess access, wchar_t wide[WIDE_PATH_MAX], Privacy *privacy,
                   SECURITY_ATTRIBUTES **attributes) {
    *attributes = NULL;
    if (access == OS_OWNER_ONLY) {
        *attributes = win32_private(privacy);
        if (!*attributes)
            return EACCES;
    }
    return win32_exact_path(path, wide);
}

int os_make_directory(const char *path, OsAccess access) {
    wchar_t wide[WIDE_PATH_MAX];
    Privacy privacy;
    SECURITY_ATTRIBUTES *attributes;
    int error = prepare(path, access, wide, &privacy, &attributes);
    if (error)
        return error;
    return outcome(CreateDirectoryW(wide, attributes));
}

int os_remove(const char *path) {
    wchar_t wide[WIDE_PATH_MAX];
    int error = win32_exact_path(path, wide);
    if (error)
        return error;
    return outcome(DeleteFileW(wide));
}

static int read_all(HANDLE file, char *bytes, uint64_t *size) {
    uint64_t length = 0;
    for (DWORD count = 1; count && length < *size; length += count)
        if (!ReadFile(file, bytes + length, part_of(*size - length), &count, NULL))
            return win32_error();
    *size = length;
    return 0;
}

static int open_regular_file(const char *path, HANDLE *file, uint64_t *size) {
    wchar_t wide[WIDE_PATH_MAX];
    *size = 0;
    int error = win32_exact_path(path, wide);
    if (error)
        return error;
    *file = CreateFileW(wide, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                        NULL, OPEN_EXISTING, FILE_FLAG_SEQUENTIAL_SCAN, NULL);
    if (*file == INVALID_HANDLE_VALUE) {
        error = win32_error();
        return error == EACCES && is_directory(wide) ? EISDIR : error;
    }
    LARGE_INTEGER length = {0};
    error = EINVAL;
    if (GetFileType(*file) == FILE_TYPE_DISK)
        error = outcome(GetFileSizeEx(*file, &length));
    if (error)
        CloseHandle(*file);
    else
        *size = (uint64_t)length.QuadPart;
    return error;
}

int os_read_file(const char *path, char *bytes, size_t room, uint64_t *size) {
    HANDLE file = NULL;
    int error = open_regular_file(path, &file, size);
    if (error)
        return error;
    if (*size < room)
        error = read_all(file, bytes, size);
    CloseHandle(file);
    return error;
}

int os_read_file_in_parts(const char *path, char *bytes, size_t room, OsPartTaker *take,
                          void *data) {
    HANDLE file = NULL;
    uint64_t length;
    int error = open_regular_file(path, &file, &length);
    if (error)
        return error;
    for (length = room; !error && length == room;) {
        error = read_all(file, bytes, &length);
        if (!error)
            take(data, bytes, (size_t)length);
    }
    CloseHandle(file);
    return error;
}

int os_write_new_file(const char *path, const char *bytes, size_t length, OsAccess access) {
    wchar_t wide[WIDE_PATH_MAX];
    Privacy privacy;
    SECURITY_ATTRIBUTES *attributes;
    int error = prepare(path, access, wide, &privacy, &attributes);
    if (error)
        return error;
    HANDLE file =
        CreateFileW(wide, GENERIC_WRITE, 0, attributes, CREATE_NEW, FILE_ATTRIBUTE_NORMAL, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return win32_error();
    DWORD count = 0;
    for (size_t at = 0; !error && at < length; at += count)
        error = outcome(WriteFile(file, bytes + at, part_of(length - at), &count, NULL));
    CloseHandle(file);
    if (error)
        DeleteFileW(wide);
    return error;
}

// A virus scanner or another reader may hold either file for a moment, which forbids the move.
int os_move(const char *from, const char *to, bool replace) {
    wchar_t source[WIDE_PATH_MAX], target[WIDE_PATH_MAX];
    if (win32_exact_path(from, source) != 0 || win32_exact_path(to, target) != 0)
        return ENAMETOOLONG;
    for (int attempt = 1;; attempt++) {
        int error = outcome(MoveFileExW(source, target, replace ? MOVEFILE_REPLACE_EXISTING : 0));
        if (error == EACCES && is_directory(target))
            return EISDIR;
        if ((error != EACCES && error != EBUSY) || attempt == MOVE_ATTEMPTS)
            return error;
        Sleep(MOVE_PAUSE_MILLISECONDS);
    }
}
