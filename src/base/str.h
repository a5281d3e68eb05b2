// Strings in an arena, and a buffer to build them in.
#pragma once

#include "base/arena.h"

#include <stdarg.h>
#include <string.h>

// To MinGW's GCC, "printf" means Microsoft's old one, which has no "%zu".
#if defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_LIKE(at) __attribute__((format(gnu_printf, (at), (at) + 1)))
#else
#define PRINTF_LIKE(at) __attribute__((format(printf, (at), (at) + 1)))
#endif

typedef LIST(const char *) Strings;

typedef struct {
    Arena *arena;
    char *data; // NULL until the first write, then always terminated
    size_t length, capacity;
} Buffer;

static inline bool str_eq(const char *a, const char *b) {
    return a == b || (a && b && strcmp(a, b) == 0);
}
bool str_starts(const char *text, const char *prefix);
bool str_ends(const char *text, const char *suffix);
// These three ignore the case of ASCII letters, whatever the locale.
bool str_eq_any_case(const char *a, const char *b);
bool str_starts_any_case(const char *text, const char *prefix);
bool str_among_any_case(const char *text, const char *const *words);
// Whether `c` is one of `set`. NUL is in no set.
bool str_has_char(const char *set, char c);
// The first `needle` in bytes that need not be terminated, or NULL.
const char *str_search(const char *bytes, size_t length, const char *needle);

char *str_slice(Arena *arena, const char *text, size_t length);
char *str_copy(Arena *arena, const char *text);
char *str_concat(Arena *arena, const char *a, const char *b, const char *c);
char *str_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *str_vformat(Arena *arena, const char *format, va_list arguments);
// The slice without ASCII white space at either end.
char *str_trim(Arena *arena, const char *text, size_t length);
// "1 rule", "2 rules".
char *str_count(Arena *arena, size_t count, const char *noun);

// The non-empty pieces between separators.
Strings str_split(Arena *arena, const char *text, char separator);
char *strings_join(Arena *arena, Strings strings, const char *separator);
// "a, b or c", with `word` before the last. Past `most` items the rest are counted.
char *strings_list(Arena *arena, Strings strings, const char *word, size_t most);
bool strings_have(Strings strings, const char *text);
void strings_add_once(Arena *arena, Strings *strings, const char *text);
void strings_sort(Strings strings);
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
// Whether `text` is in an array that ends with NULL.
bool str_among(const char *text, const char *const *choices);

// Makes room for `extra` more bytes and returns where they go.
char *buffer_reserve(Buffer *buffer, size_t extra);
void buffer_write(Buffer *buffer, const void *bytes, size_t length);
void buffer_add(Buffer *buffer, const char *text);
void buffer_char(Buffer *buffer, char c);
void buffer_repeat(Buffer *buffer, char c, size_t count);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);
void buffer_truncate(Buffer *buffer, size_t length);
// The contents, never NULL.
const char *buffer_text(const Buffer *buffer);
