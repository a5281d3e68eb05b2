// With FAIL_MALLOC=N, the Nth call of malloc, calloc or realloc fails. If the process makes fewer,
// it says so on standard error as it ends. This needs glibc.
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *memory, size_t size);

static long countdown = -1;

__attribute__((constructor)) static void start(void) {
    const char *number = getenv("FAIL_MALLOC");
    countdown = number ? strtol(number, NULL, 10) : -1;
    unsetenv("FAIL_MALLOC");
}

__attribute__((destructor)) static void finish(void) {
    if (countdown > 0)
        fputs("no malloc failed\n", stderr);
}

static bool fails(void) {
    if (countdown <= 0 || --countdown > 0)
        return false;
    errno = ENOMEM;
    return true;
}

void *malloc(size_t size) {
    return fails() ? NULL : __libc_malloc(size);
}

void *calloc(size_t count, size_t size) {
    return fails() ? NULL : __libc_calloc(count, size);
}

void *realloc(void *memory, size_t size) {
    return fails() ? NULL : __libc_realloc(memory, size);
}
