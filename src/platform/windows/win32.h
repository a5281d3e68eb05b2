// What the files of the Windows back end share: UTF-16, error codes, and who may use an object.
#pragma once

#include "platform/system.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

enum { WIDE_PATH_MAX = OS_PATH_MAX + 16 };

// Both conversions keep a lone surrogate, which Windows allows in a name. Each returns how many
// units it needs, with the terminator, and fills `out` if they fit in `room`.
size_t win32_widen(const char *text, wchar_t *out, size_t room);
size_t win32_narrow(const wchar_t *text, char *out, size_t room);
// The text in memory from malloc, or NULL.
wchar_t *win32_wide_copy(const char *text);

// A path with backslashes, as programs expect to be given one.
int win32_plain_path(const char *path, wchar_t out[WIDE_PATH_MAX]);
// The same after "\\?\", as Node passes paths: it may then be long, and "nul" is a name like any.
int win32_exact_path(const char *path, wchar_t out[WIDE_PATH_MAX]);
// Turns a path from the system, in any of its forms, into UTF-8 with forward slashes.
int win32_narrow_path(const wchar_t *path, char out[OS_PATH_MAX]);

// The errno value nearest to GetLastError's.
int win32_error(void);
// Windows counts tenths of a microsecond since 1601.
int64_t win32_nanoseconds(int64_t ticks);

// Attributes that let only the user use a new object. It points into itself, so it must not move.
typedef struct {
    SECURITY_ATTRIBUTES attributes;
    SECURITY_DESCRIPTOR descriptor;
    DWORD list[64]; // room for an ACL of one entry
} Privacy;

// NULL when the user cannot be found out.
SECURITY_ATTRIBUTES *win32_private(Privacy *privacy);
