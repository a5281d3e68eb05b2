// With FAIL_MALLOC=N, the Nth call of malloc, calloc, realloc or mmap fails. If the process makes
// fewer, it says so on standard error as it ends. This needs glibc.
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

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

// A pool that is refused a piece asks for a smaller one, so the next call fails as well.
void *mmap(void *address, size_t size, int protection, int flags, int descriptor, off_t offset) {
    static bool failed_last;
    bool refused = failed_last || fails();
    failed_last = refused && !failed_last;
    // NOLINTBEGIN(performance-no-int-to-ptr)
    return refused
               ? MAP_FAILED
               : (void *)syscall(SYS_mmap, address, size, protection, flags, descriptor, offset);
    // NOLINTEND(performance-no-int-to-ptr)
}
