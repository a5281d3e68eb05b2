// Asking what is at a path, and listing directories.
#include "platform/clock.h"
#include "platform/files.h"
#include "platform/windows/reparse.h"
#include "platform/windows/win32.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <winioctl.h>

struct OsListing {
    HANDLE search;  // INVALID_HANDLE_VALUE in an empty root, which has not even "."
    bool has_entry; // `entry` is yet to be given out
    WIN32_FIND_DATAW entry;
    char name[3 * MAX_PATH];
};

static int open_to_ask(const char *path, DWORD flags, HANDLE *out) {
    wchar_t wide[WIDE_PATH_MAX];
    int error = win32_exact_path(path, wide);
    if (error)
        return error;
    *out = CreateFileW(wide, FILE_READ_ATTRIBUTES,
                       FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL, OPEN_EXISTING,
                       FILE_FLAG_BACKUP_SEMANTICS | flags, NULL);
    return *out == INVALID_HANDLE_VALUE ? win32_error() : 0;
}

static FsKind plain_kind(DWORD attributes) {
    return attributes & FILE_ATTRIBUTE_DIRECTORY ? FS_DIRECTORY : FS_FILE;
}

// FAT keeps no time of change, nor does it touch a directory when a name in it changes. So there
// everything has just changed, and nothing is cached.
static int describe(const char *path, DWORD flags, OsStatus *out) {
    HANDLE file;
    BY_HANDLE_FILE_INFORMATION about;
    FILE_BASIC_INFO times;
    int error = open_to_ask(path, flags, &file);
    if (error)
        return error;
    if (GetFileType(file) != FILE_TYPE_DISK)
        *out = (OsStatus){.kind = FS_OTHER};
    else if (!GetFileInformationByHandle(file, &about) ||
             !GetFileInformationByHandleEx(file, FileBasicInfo, &times, sizeof times))
        error = win32_error();
    else
        *out = (OsStatus){
            .kind = plain_kind(about.dwFileAttributes),
            .size = (int64_t)((uint64_t)about.nFileSizeHigh << 32 | about.nFileSizeLow),
            .identity = (int64_t)((uint64_t)about.nFileIndexHigh << 32 | about.nFileIndexLow),
            .attributes = about.dwFileAttributes,
            .modified_ns = win32_nanoseconds(times.LastWriteTime.QuadPart),
            .changed_ns = times.ChangeTime.QuadPart ? win32_nanoseconds(times.ChangeTime.QuadPart)
                                                    : os_time_ns(),
            .accessed_ns = win32_nanoseconds(times.LastAccessTime.QuadPart)};
    CloseHandle(file);
    return error;
}

// A reparse point that is no link stands for what is behind it, if that can be opened.
int os_status(const char *path, OsStatus *out) {
    *out = (OsStatus){.kind = FS_MISSING};
    int error = describe(path, FILE_FLAG_OPEN_REPARSE_POINT, out);
    if (error || !(out->attributes & FILE_ATTRIBUTE_REPARSE_POINT))
        return error;
    char text[OS_PATH_MAX];
    if (os_read_link(path, text) == 0)
        out->kind = FS_LINK;
    else
        describe(path, 0, out);
    return 0;
}

int os_read_link(const char *path, char text[OS_PATH_MAX]) {
    HANDLE link;
    char data[MAXIMUM_REPARSE_DATA_BUFFER_SIZE];
    DWORD size;
    text[0] = '\0';
    int error = open_to_ask(path, FILE_FLAG_OPEN_REPARSE_POINT, &link);
    if (error)
        return error;
    if (DeviceIoControl(link, FSCTL_GET_REPARSE_POINT, NULL, 0, data, sizeof data, &size, NULL))
        error = reparse_target(data, size, text);
    else
        error = win32_error();
    CloseHandle(link);
    return error;
}

// The extension says whether a file is a program, and callers choose that.
bool os_is_executable(const char *path) {
    wchar_t wide[WIDE_PATH_MAX];
    return win32_exact_path(path, wide) == 0 && GetFileAttributesW(wide) != INVALID_FILE_ATTRIBUTES;
}

static int start_search(const char *directory, OsListing *listing) {
    wchar_t pattern[WIDE_PATH_MAX];
    int error = win32_exact_path(directory, pattern);
    if (error)
        return error;
    size_t length = wcslen(pattern);
    wcscpy(pattern + length, length && pattern[length - 1] == L'\\' ? L"*" : L"\\*");
    listing->search = FindFirstFileExW(pattern, FindExInfoBasic, &listing->entry,
                                       FindExSearchNameMatch, NULL, FIND_FIRST_EX_LARGE_FETCH);
    listing->has_entry = listing->search != INVALID_HANDLE_VALUE;
    return listing->has_entry || GetLastError() == ERROR_FILE_NOT_FOUND ? 0 : win32_error();
}

int os_listing_open(const char *directory, OsListing **out) {
    *out = malloc(sizeof **out);
    int error = *out ? start_search(directory, *out) : ENOMEM;
    if (error) {
        free(*out);
        *out = NULL;
    }
    return error;
}

int os_listing_next(OsListing *listing, const char **name, FsKind *kind) {
    WIN32_FIND_DATAW *entry = &listing->entry;
    *name = NULL;
    if (listing->search == INVALID_HANDLE_VALUE)
        return 0;
    do {
        if (!listing->has_entry && !FindNextFileW(listing->search, entry))
            return GetLastError() == ERROR_NO_MORE_FILES ? 0 : win32_error();
        listing->has_entry = false;
    } while (wcscmp(entry->cFileName, L".") == 0 || wcscmp(entry->cFileName, L"..") == 0);
    win32_narrow(entry->cFileName, listing->name, sizeof listing->name);
    DWORD tag = entry->dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT ? entry->dwReserved0 : 0;
    bool is_link = tag == IO_REPARSE_TAG_SYMLINK || tag == IO_REPARSE_TAG_MOUNT_POINT;
    *kind = is_link ? FS_LINK : plain_kind(entry->dwFileAttributes);
    *name = listing->name;
    return 0;
}

void os_listing_close(OsListing *listing) {
    if (listing->search != INVALID_HANDLE_VALUE)
        FindClose(listing->search);
    free(listing);
}

// Win32 opens nothing relative to a handle, so an anchor stays closed.
void os_anchor_open(OsAnchor *anchor, const char *directory) {
    (void)directory;
    anchor->is_open = false;
}

int os_anchor_status(const OsAnchor *anchor, const char *path, size_t skipped, OsStatus *out) {
    (void)anchor, (void)skipped;
    return os_status(path, out);
}

void os_anchor_close(OsAnchor *anchor) {
    (void)anchor;
}
