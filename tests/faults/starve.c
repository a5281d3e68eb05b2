// starve QUESTION [ARGUMENT]: asks the library one question over and over. Each time, the first
// allocation at a place that has not failed yet fails, until no such place is left. A place is a
// call of an allocator together with the call that led there. LeakSanitizer watches for leaks.
#include "base/arena.h"
#include "eslint_resolve.h"

#include <dirent.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#pragma GCC diagnostic ignored "-Wframe-address"
#pragma GCC diagnostic ignored "-Wmissing-prototypes"

enum { PLACES = 1 << 16 };

static uintptr_t places[PLACES];
static size_t place_count;
static bool armed;

static bool should_fail(const void *caller, const void *its_caller) {
    uintptr_t place = (uintptr_t)caller * 31 + (uintptr_t)its_caller;
    size_t at = place % PLACES;
    while (armed && places[at] && places[at] != place)
        at = (at + 1) % PLACES;
    if (!armed || places[at])
        return false;
    places[at] = place;
    place_count++;
    armed = false;
    return true;
}

#define SHOULD_FAIL() should_fail(__builtin_return_address(0), __builtin_return_address(1))

#define WRAP_ARENA(type, name, parameters, arguments)                                              \
    type __real_##name parameters;                                                                 \
    type __wrap_##name parameters {                                                                \
        if (SHOULD_FAIL())                                                                         \
            arena_abort(arena, ABORT_NO_MEMORY);                                                   \
        return __real_##name arguments;                                                            \
    }

// clang-format off
WRAP_ARENA(void *, arena_alloc, (Arena *arena, size_t size), (arena, size))
WRAP_ARENA(void *, arena_alloc_raw, (Arena *arena, size_t size), (arena, size))
WRAP_ARENA(Deferred *, arena_defer, (Arena *arena, void (*release)(void *)), (arena, release))
WRAP_ARENA(void *, list_reserve, (Arena *arena, void *items, size_t count, size_t *capacity, size_t size),
           (arena, items, count, capacity, size))
// clang-format on

void *__real_malloc(size_t size);
void *__wrap_malloc(size_t size) {
    return SHOULD_FAIL() ? NULL : __real_malloc(size);
}

void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size) {
    return SHOULD_FAIL() ? NULL : __real_calloc(count, size);
}

static eslr_result *ask(eslr_options *options, const char *question, const char *argument) {
    if (strcmp(question, "why") == 0)
        return eslr_why(options, argument);
    if (strcmp(question, "print-config") == 0)
        return eslr_print_config(options, argument);
    if (strcmp(question, "check") == 0)
        return eslr_check(options, NULL, 0);
    if (strcmp(question, "tree") == 0)
        return eslr_tree(options);
    if (strcmp(question, "diff") == 0)
        return eslr_diff(options, options);
    if (strcmp(question, "uncached") == 0)
        eslr_options_set(options, ESLR_OPTION_NO_CACHE, NULL);
    if (strcmp(question, "export") != 0)
        return eslr_resolve(options);
    eslr_options_set(options, ESLR_OPTION_OUTPUT, argument);
    eslr_options_set(options, ESLR_OPTION_FORCE, NULL);
    return eslr_export(options);
}

// Whether the question was answered, and every format drawn.
static bool attempt(const char *question, const char *argument) {
    eslr_options *options = eslr_options_new();
    eslr_options_set(options, ESLR_OPTION_RULE, "semi: [1, 'always']");
    eslr_result *result = ask(options, question, argument);
    bool whole = eslr_result_status(result) != ESLR_STATUS_NO_MEMORY;
    for (eslr_format format = ESLR_FORMAT_TEXT; format <= ESLR_FORMAT_DIAGNOSTICS; format++) {
        bool offered = format == ESLR_FORMAT_DOT
                           ? strcmp(question, "tree") == 0
                           : format != ESLR_FORMAT_SARIF || strcmp(question, "check") == 0;
        whole &= !offered || eslr_result_render(result, format, 1, 0) != NULL;
    }
    eslr_result_free(result);
    eslr_options_free(options);
    return whole;
}

static size_t open_descriptors(void) {
    size_t count = 0;
    DIR *directory = opendir("/dev/fd");
    while (directory && readdir(directory))
        count++;
    if (directory)
        closedir(directory);
    return count;
}

int main(int argc, char **argv) {
    size_t descriptors = open_descriptors();
    if (!descriptors)
        return 2; // a leak could not be seen
    while (argc > 1 && !armed) {
        armed = true;
        bool whole = attempt(argv[1], argv[2]);
        const char *fault = whole != armed ? "a failed allocation went unreported"
                            : waitpid(-1, NULL, WNOHANG) != -1 || errno != ECHILD
                                ? "a child was left"
                            : open_descriptors() != descriptors ? "a descriptor was left open"
                                                                : NULL;
        if (fault) {
            fprintf(stderr, "%s, at place %zu\n", fault, place_count);
            return 1;
        }
    }
    printf("%zu\n", place_count);
    return 0;
}
