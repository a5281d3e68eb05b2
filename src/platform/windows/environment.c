#include "platform/environment.h"

#include "platform/windows/win32.h"

#include <wchar.h>

enum { LONGEST_VARIABLE = 32768, LONGEST_NAME = 1024 };

size_t os_variable(const char *name, char *out, size_t room) {
    wchar_t wide_name[LONGEST_NAME], value[LONGEST_VARIABLE];
    if (win32_widen(name, wide_name, LONGEST_NAME) > LONGEST_NAME)
        return 0;
    // An empty value and a missing one both have length 0.
    value[0] = L'\0';
    SetLastError(ERROR_SUCCESS);
    DWORD length = GetEnvironmentVariableW(wide_name, value, LONGEST_VARIABLE);
    if (length >= LONGEST_VARIABLE || (!length && GetLastError() != ERROR_SUCCESS))
        return 0;
    return win32_narrow(value, out, room);
}

// Names that start with "=" are cmd.exe's own notes, which Node does not list either.
size_t os_variables(char *out, size_t room) {
    wchar_t *block = GetEnvironmentStringsW();
    size_t size = 0;
    for (const wchar_t *entry = block; entry && *entry; entry += wcslen(entry) + 1)
        if (*entry != L'=')
            size += size < room ? win32_narrow(entry, out + size, room - size)
                                : win32_narrow(entry, NULL, 0);
    if (block)
        FreeEnvironmentStringsW(block);
    return size;
}

void os_regional_settings(char text[OS_PATH_MAX]) {
    wchar_t locale[LOCALE_NAME_MAX_LENGTH] = {0};
    DYNAMIC_TIME_ZONE_INFORMATION zone = {0};
    GetUserDefaultLocaleName(locale, LOCALE_NAME_MAX_LENGTH);
    GetDynamicTimeZoneInformation(&zone);
    size_t size = win32_narrow(locale, text, OS_PATH_MAX);
    text[size - 1] = zone.DynamicDaylightTimeDisabled ? '!' : ' ';
    win32_narrow(zone.TimeZoneKeyName, text + size, OS_PATH_MAX - size);
}

int os_working_directory(char path[OS_PATH_MAX]) {
    wchar_t wide[WIDE_PATH_MAX];
    DWORD length = GetCurrentDirectoryW(WIDE_PATH_MAX, wide);
    if (!length)
        return win32_error();
    return length < WIDE_PATH_MAX ? win32_narrow_path(wide, path) : ENAMETOOLONG;
}

unsigned long os_process_id(void) {
    return GetCurrentProcessId();
}

// NTFS compares one UTF-16 unit at a time, so it folds nothing beyond the first plane.
uint32_t os_fold_case(uint32_t code_point) {
    if (code_point < 0x80)
        return code_point >= 'a' && code_point <= 'z' ? code_point - 'a' + 'A' : code_point;
    wchar_t unit = (wchar_t)code_point, upper;
    bool folded = code_point == unit && LCMapStringEx(LOCALE_NAME_INVARIANT, LCMAP_UPPERCASE, &unit,
                                                      1, &upper, 1, NULL, NULL, 0) == 1;
    return folded ? upper : code_point;
}
