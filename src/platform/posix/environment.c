#include "platform/environment.h"

#include "platform/files.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

extern char **environ; // NOLINT(readability-redundant-declaration): only glibc declares it

// Returns where the next text would go.
static size_t put(const char *text, char *out, size_t at, size_t room) {
    size_t size = strlen(text) + 1;
    if (at + size <= room)
        memcpy(out + at, text, size);
    return at + size;
}

size_t os_variable(const char *name, char *out, size_t room) {
    const char *value = getenv(name);
    return value ? put(value, out, 0, room) : 0;
}

size_t os_variables(char *out, size_t room) {
    size_t size = 0;
    for (char **entry = environ; entry && *entry; entry++)
        size = put(*entry, out, size, room);
    return size;
}

// Node takes the zone's name from this link.
void os_regional_settings(char text[OS_PATH_MAX]) {
    os_read_link("/etc/localtime", text);
}

int os_working_directory(char path[OS_PATH_MAX]) {
    return getcwd(path, OS_PATH_MAX) ? 0 : errno;
}

unsigned long os_process_id(void) {
    return (unsigned long)getpid();
}

// Only Windows's paths are folded, and only the tests use those here.
uint32_t os_fold_case(uint32_t code_point) {
    return code_point >= 'a' && code_point <= 'z' ? code_point - 'a' + 'A' : code_point;
}
