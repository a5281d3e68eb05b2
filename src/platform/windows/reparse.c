#include "platform/windows/reparse.h"

#include "platform/windows/win32.h"

#include <string.h>
#include <wchar.h>

// The start of REPARSE_DATA_BUFFER, which only the driver kit declares. The names follow it; in a
// symbolic link, four bytes of flags come first.
typedef struct {
    uint32_t tag;
    uint16_t length, reserved;
    uint16_t target_offset, target_size; // in bytes
    uint16_t shown_offset, shown_size;
} Header;

int reparse_target(const void *data, size_t size, char text[OS_PATH_MAX]) {
    Header header;
    text[0] = '\0';
    if (size < sizeof header)
        return EINVAL;
    memcpy(&header, data, sizeof header);
    bool is_symbolic = header.tag == IO_REPARSE_TAG_SYMLINK;
    size_t start = sizeof header + (is_symbolic ? sizeof(uint32_t) : 0) + header.target_offset;
    if ((!is_symbolic && header.tag != IO_REPARSE_TAG_MOUNT_POINT) ||
        start + header.target_size > size)
        return EINVAL;
    wchar_t target[WIDE_PATH_MAX] = {0};
    if (header.target_size >= sizeof target - sizeof target[0])
        return ENAMETOOLONG;
    memcpy(target, (const char *)data + start, header.target_size);
    if (_wcsnicmp(target, L"\\??\\Volume{", wcslen(L"\\??\\Volume{")) == 0)
        return EINVAL;
    return win32_narrow_path(target, text);
}
