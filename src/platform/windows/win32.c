#include "platform/windows/win32.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

// A byte that starts no character gives U+FFFD.
static uint32_t next_character(const unsigned char **cursor) {
    const unsigned char *at = (*cursor)++;
    if (*at < 0x80)
        return *at;
    if (*at < 0xC2 || *at >= 0xF5)
        return 0xFFFD;
    int extra = 1; // the bytes that follow the first
    if (*at >= 0xF0)
        extra = 3;
    else if (*at >= 0xE0)
        extra = 2;
    uint32_t character = *at & (0x3FU >> extra);
    for (int i = 1; i <= extra; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return 0xFFFD;
        character = character << 6 | (at[i] & 0x3FU);
    }
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    bool too_long = character < least[extra];
    if (too_long || character > 0x10FFFF)
        return 0xFFFD;
    *cursor += extra;
    return character;
}

size_t win32_widen(const char *text, wchar_t *out, size_t room) {
    const unsigned char *at = (const unsigned char *)text;
    for (size_t size = 0;;) {
        uint32_t character = next_character(&at);
        bool is_pair = character > 0xFFFF;
        size += 1U + is_pair;
        if (size <= room && is_pair)
            out[size - 2] = (wchar_t)(0xD800 + ((character - 0x10000) >> 10));
        if (size <= room)
            out[size - 1] = (wchar_t)(is_pair ? 0xDC00 + (character & 0x3FF) : character);
        if (!character)
            return size;
    }
}

size_t win32_narrow(const wchar_t *text, char *out, size_t room) {
    static const unsigned char leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    for (size_t size = 0;;) {
        uint32_t character = *text++;
        if (IS_HIGH_SURROGATE(character) && IS_LOW_SURROGATE(*text))
            character = 0x10000 + ((character - 0xD800) << 10) + (*text++ - 0xDC00U);
        int extra = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
        for (int i = extra; i >= 0; i--, size++)
            if (size < room)
                out[size] = (char)(i == extra ? leads[extra] | character >> 6 * i
                                              : 0x80 | (character >> 6 * i & 0x3F));
        if (!character)
            return size;
    }
}

wchar_t *win32_wide_copy(const char *text) {
    size_t size = win32_widen(text, NULL, 0);
    wchar_t *copy = malloc(size * sizeof *copy);
    if (copy)
        win32_widen(text, copy, size);
    return copy;
}

static int widen_after(const wchar_t *prefix, const char *path, wchar_t out[WIDE_PATH_MAX]) {
    size_t length = wcslen(prefix);
    wmemcpy(out, prefix, length);
    if (win32_widen(path, out + length, OS_PATH_MAX) > OS_PATH_MAX)
        return ENAMETOOLONG;
    for (wchar_t *slash = out; (slash = wcschr(slash, L'/'));)
        *slash = L'\\';
    return 0;
}

int win32_plain_path(const char *path, wchar_t out[WIDE_PATH_MAX]) {
    return widen_after(L"", path, out);
}

// The prefix turns off all reading of the text, so only a resolved path may have it.
static bool is_resolved(const char *path) {
    for (const char *slash = path + 1; (slash = strchr(slash + 1, '/'));) {
        size_t dots = strspn(slash + 1, ".");
        if (dots <= 2 && (slash[1 + dots] == '/' || (dots && !slash[1 + dots])))
            return false;
    }
    return true;
}

int win32_exact_path(const char *path, wchar_t out[WIDE_PATH_MAX]) {
    if (path[0] && path[1] == ':' && path[2] == '/' && is_resolved(path))
        return widen_after(L"\\\\?\\", path, out);
    bool is_shared = strncmp(path, "//", 2) == 0 && strncmp(path, "//?/", 4) != 0 &&
                     strncmp(path, "//./", 4) != 0;
    if (is_shared && is_resolved(path))
        return widen_after(L"\\\\?\\UNC", path + 1, out);
    return win32_plain_path(path, out);
}

int win32_narrow_path(const wchar_t *path, char out[OS_PATH_MAX]) {
    bool has_prefix = wcsncmp(path, L"\\\\?\\", 4) == 0 || wcsncmp(path, L"\\??\\", 4) == 0;
    bool is_shared = has_prefix && _wcsnicmp(path + 4, L"UNC\\", 4) == 0;
    bool has_drive = has_prefix && path[4] && path[5] == L':';
    if (is_shared)
        path += 6;
    else if (has_drive)
        path += 4;
    if (win32_narrow(path, out, OS_PATH_MAX) > OS_PATH_MAX) {
        out[0] = '\0';
        return ENAMETOOLONG;
    }
    if (is_shared)
        out[0] = '/'; // in place of the last letter of "UNC"
    for (char *slash = out; (slash = strchr(slash, '\\'));)
        *slash = '/';
    return 0;
}

int win32_error(void) {
    switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_PATHNAME:
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
    case ERROR_NOT_READY:
    case ERROR_NO_ASSOCIATION: return ENOENT;
    case ERROR_DIRECTORY: return ENOTDIR;
    case ERROR_ACCESS_DENIED:
    case ERROR_CANT_ACCESS_FILE: return EACCES;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION: return EBUSY;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return EEXIST;
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY: return ENOMEM;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: return ENOSPC;
    case ERROR_WRITE_PROTECT: return EROFS;
    case ERROR_CANT_RESOLVE_FILENAME: return ELOOP;
    case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
    case ERROR_TOO_MANY_OPEN_FILES: return EMFILE;
    case ERROR_BAD_EXE_FORMAT:
    case ERROR_EXE_MACHINE_TYPE_MISMATCH: return ENOEXEC;
    case ERROR_NOT_A_REPARSE_POINT:
    case ERROR_INVALID_PARAMETER: return EINVAL;
    default: return EIO;
    }
}

int64_t win32_nanoseconds(int64_t ticks) {
    const uint64_t ticks_before_1970 = 116444736000000000U;
    return (int64_t)(((uint64_t)ticks - ticks_before_1970) * 100);
}
