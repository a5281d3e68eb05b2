// The parts of the Windows back end that running the command does not reach. It prints each check
// that fails. cmocka is not built for Windows here.
#include "platform/environment.h"
#include "platform/process.h"
#include "platform/windows/command.h"
#include "platform/windows/reparse.h"

#include <shellapi.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

#define CHECK(condition) ((condition) ? 0 : (failures++, printf("%d: %s\n", __LINE__, #condition)))

static int failures;

static bool widens_to(const char *path, const wchar_t *wanted) {
    wchar_t wide[WIDE_PATH_MAX];
    return win32_exact_path(path, wide) == 0 && wcscmp(wide, wanted) == 0;
}

static void paths_get_the_prefix_when_they_are_resolved(void) {
    CHECK(widens_to("C:/a/nul", L"\\\\?\\C:\\a\\nul"));
    CHECK(widens_to("C:/", L"\\\\?\\C:\\"));
    CHECK(widens_to("C:/.a/...", L"\\\\?\\C:\\.a\\..."));
    CHECK(widens_to("//host/share/a", L"\\\\?\\UNC\\host\\share\\a"));
    CHECK(widens_to("//?/C:/a", L"\\\\?\\C:\\a"));
    CHECK(widens_to("C:/a/../b", L"C:\\a\\..\\b"));
    CHECK(widens_to("C://a", L"C:\\\\a"));
    CHECK(widens_to("a/b", L"a\\b"));
}

static void every_name_survives_utf8(void) {
    const wchar_t name[] = {'a', 0xE9, 0x65E5, 0xD83D, 0xDE00, 0xDC00, 0xD800, 'z', 0};
    char narrow[32];
    wchar_t wide[32];
    CHECK(win32_narrow(name, narrow, sizeof narrow) == 18);
    CHECK(strcmp(narrow, "aé日😀\xED\xB0\x80\xED\xA0\x80z") == 0);
    CHECK(win32_widen(narrow, wide, 32) == 9 && wcscmp(wide, name) == 0);
    CHECK(win32_widen("\xE0\x80\xAF\xC3", wide, 32) == 5 && wide[0] == 0xFFFD && wide[3] == 0xFFFD);
}

// Lays the data out as REPARSE_DATA_BUFFER does, with the name to show before the target.
static const char *target_of(uint32_t tag, const wchar_t *target, size_t cut) {
    static char text[OS_PATH_MAX];
    uint16_t size = (uint16_t)(2 * wcslen(target));
    uint16_t data[256] = {(uint16_t)tag, (uint16_t)(tag >> 16), 0, 0, 4, size, 0, 4};
    size_t names = tag == IO_REPARSE_TAG_SYMLINK ? 10 : 8;
    memcpy(data + names + 2, target, size);
    return reparse_target(data, 2 * (names + 2) + size - cut, text) == 0 ? text : "no link";
}

static void links_are_read_from_reparse_data(void) {
    const uint32_t junction = IO_REPARSE_TAG_MOUNT_POINT, symbolic = IO_REPARSE_TAG_SYMLINK;
    CHECK(strcmp(target_of(junction, L"\\??\\D:\\store\\p\\", 0), "D:/store/p/") == 0);
    CHECK(strcmp(target_of(symbolic, L"..\\p", 0), "../p") == 0);
    CHECK(strcmp(target_of(symbolic, L"\\??\\UNC\\host\\share\\p", 0), "//host/share/p") == 0);
    CHECK(strcmp(target_of(junction, L"\\??\\Volume{1}\\", 0), "no link") == 0);
    CHECK(strcmp(target_of(IO_REPARSE_TAG_DEDUP, L"a", 0), "no link") == 0);
    CHECK(strcmp(target_of(symbolic, L"..\\p", 1), "no link") == 0);
}

static void arguments_come_back_as_they_went(void) {
    const char *arguments[] = {"C:/a b/node.exe", "", "a\\", "\\\"x\" \\\\", "1\n%A%", NULL};
    const wchar_t *wanted[] = {L"C:\\a b\\node.exe", L"", L"a\\", L"\\\"x\" \\\\", L"1\n%A%"};
    const char *none[] = {NULL};
    WindowsCommand command;
    int count = 0;
    CHECK(command_make(&command, arguments, none, "c") == 0);
    wchar_t **split = CommandLineToArgvW(command.line, &count);
    CHECK(count == 5);
    for (int i = 0; i < count && i < 5; i++)
        CHECK(wcscmp(split[i], wanted[i]) == 0);
    command_free(&command);
    CHECK(command_make(&command, (const char *[]){"C:/node.CMD", "%A%", NULL}, none, "c") ==
          EINVAL);
    command_free(&command);
    OsProcess *process;
    CHECK(os_process_start((const char *[]){"C:/no/such.exe", NULL}, none, "C:/", &process) ==
          ENOENT);
}

static void the_regional_settings_start_with_the_locale(void) {
    char text[OS_PATH_MAX], language[16];
    os_regional_settings(text);
    CHECK(GetLocaleInfoA(LOCALE_USER_DEFAULT, LOCALE_SISO639LANGNAME, language, sizeof language) &&
          strncmp(text, language, strlen(language)) == 0);
}

int main(void) {
    the_regional_settings_start_with_the_locale();
    paths_get_the_prefix_when_they_are_resolved();
    every_name_survives_utf8();
    links_are_read_from_reparse_data();
    arguments_come_back_as_they_went();
    return failures != 0;
}
