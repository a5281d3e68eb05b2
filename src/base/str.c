#include "base/str.h"

#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

bool str_starts(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool str_ends(const char *text, const char *suffix) {
    size_t length = strlen(text), suffix_length = strlen(suffix);
    return length >= suffix_length && strcmp(text + length - suffix_length, suffix) == 0;
}

static int lower(char c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool str_starts_any_case(const char *text, const char *prefix) {
    while (*prefix && lower(*text) == lower(*prefix))
        text++, prefix++;
    return !*prefix;
}

bool str_eq_any_case(const char *a, const char *b) {
    return str_starts_any_case(a, b) && !a[strlen(b)];
}

bool str_among_any_case(const char *text, const char *const *words) {
    while (*words && !str_eq_any_case(text, *words))
        words++;
    return *words != NULL;
}

bool str_has_char(const char *set, char c) {
    return c && strchr(set, c);
}

typedef unsigned char Bytes __attribute__((vector_size(16)));

// Whether a needle of `size` bytes could start at any of the next 16, going by its two ends.
static bool could_start(const char *at, const char *needle, size_t size) {
    Bytes starts, ends;
    memcpy(&starts, at, sizeof starts);
    memcpy(&ends, at + size - 1, sizeof ends);
    Bytes hits =
        (Bytes)((starts == (unsigned char)needle[0]) & (ends == (unsigned char)needle[size - 1]));
    uint64_t halves[2];
    memcpy(halves, &hits, sizeof halves);
    return halves[0] | halves[1];
}

// `check` spends its time here. Windows has no memmem, and musl's is several times slower.
const char *str_search(const char *bytes, size_t length, const char *needle) {
    size_t size = strlen(needle);
    if (!size)
        return bytes;
    if (length < size)
        return NULL;
    size_t places = length - size + 1;
    for (size_t at = 0; at < places;) {
        while (places - at >= sizeof(Bytes) && !could_start(bytes + at, needle, size))
            at += sizeof(Bytes);
        for (size_t end = at + sizeof(Bytes); at < end && at < places; at++)
            if (bytes[at] == needle[0] && memcmp(bytes + at, needle, size) == 0)
                return bytes + at;
    }
    return NULL;
}

char *str_slice(Arena *arena, const char *text, size_t length) {
    char *copy = arena_alloc_raw(arena, length + 1);
    memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

char *str_copy(Arena *arena, const char *text) {
    return text ? str_slice(arena, text, strlen(text)) : NULL;
}

char *str_concat(Arena *arena, const char *a, const char *b, const char *c) {
    size_t first = strlen(a), second = strlen(b), third = strlen(c);
    char *joined = arena_alloc_raw(arena, first + second + third + 1);
    memcpy(joined, a, first + 1);
    memcpy(joined + first, b, second + 1);
    memcpy(joined + first + second, c, third + 1);
    return joined;
}

char *str_vformat(Arena *arena, const char *format, va_list arguments) {
    char small[256];
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(small, sizeof small, format, again);
    va_end(again);
    if (length < 0)
        arena_abort(arena, ABORT_NO_MEMORY);
    if ((size_t)length < sizeof small)
        return str_slice(arena, small, (size_t)length);
    char *text = arena_alloc_raw(arena, (size_t)length + 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

char *str_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = str_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

char *str_trim(Arena *arena, const char *text, size_t length) {
    const char *space = " \t\r\n\v\f";
    while (length && str_has_char(space, text[0]))
        text++, length--;
    while (length && str_has_char(space, text[length - 1]))
        length--;
    return str_slice(arena, text, length);
}

char *str_count(Arena *arena, size_t count, const char *noun) {
    return str_format(arena, "%zu %s%s", count, noun, count == 1 ? "" : "s");
}

Strings str_split(Arena *arena, const char *text, char separator) {
    Strings pieces = {0};
    while (*text) {
        const char *end = strchr(text, separator);
        size_t length = end ? (size_t)(end - text) : strlen(text);
        if (length)
            PUSH(arena, pieces, str_slice(arena, text, length));
        text += length;
        if (end)
            text++;
    }
    return pieces;
}

char *strings_join(Arena *arena, Strings strings, const char *separator) {
    Buffer out = {.arena = arena};
    buffer_add(&out, "");
    for (size_t i = 0; i < strings.count; i++) {
        if (i > 0)
            buffer_add(&out, separator);
        buffer_add(&out, strings.items[i]);
    }
    return out.data;
}

char *strings_list(Arena *arena, Strings strings, const char *word, size_t most) {
    if (strings.count < 2)
        return strings_join(arena, strings, "");
    Strings head = strings;
    head.count--;
    const char *tail = LAST(strings);
    if (strings.count > most) {
        head.count = most;
        tail = str_format(arena, "%zu more", strings.count - most);
    }
    return str_format(arena, "%s %s %s", strings_join(arena, head, ", "), word, tail);
}

bool strings_have(Strings strings, const char *text) {
    for (size_t i = 0; i < strings.count; i++)
        if (str_eq(strings.items[i], text))
            return true;
    return false;
}

void strings_add_once(Arena *arena, Strings *strings, const char *text) {
    if (!strings_have(*strings, text))
        PUSH(arena, *strings, text);
}

static int compare_strings(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void strings_sort(Strings strings) {
    if (strings.count)
        qsort((void *)strings.items, strings.count, sizeof strings.items[0], compare_strings);
}

bool str_among(const char *text, const char *const *choices) {
    for (; *choices; choices++)
        if (str_eq(text, *choices))
            return true;
    return false;
}

char *buffer_reserve(Buffer *buffer, size_t extra) {
    size_t needed = buffer->length + extra + 1;
    if (needed > buffer->capacity) {
        size_t capacity = buffer->capacity ? buffer->capacity * 2 : 48;
        if (capacity < needed)
            capacity = needed;
        char *moved = arena_alloc_raw(buffer->arena, capacity);
        memcpy(moved, buffer_text(buffer), buffer->length + 1);
        buffer->data = moved;
        buffer->capacity = capacity;
    }
    return buffer->data + buffer->length;
}

void buffer_write(Buffer *buffer, const void *bytes, size_t length) {
    memcpy(buffer_reserve(buffer, length), bytes, length);
    buffer_truncate(buffer, buffer->length + length);
}

void buffer_add(Buffer *buffer, const char *text) {
    buffer_write(buffer, text, strlen(text));
}

void buffer_char(Buffer *buffer, char c) {
    buffer_write(buffer, &c, 1);
}

void buffer_repeat(Buffer *buffer, char c, size_t count) {
    memset(buffer_reserve(buffer, count), c, count);
    buffer_truncate(buffer, buffer->length + count);
}

void buffer_format(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = str_vformat(buffer->arena, format, arguments);
    va_end(arguments);
    buffer_add(buffer, text);
}

void buffer_truncate(Buffer *buffer, size_t length) {
    assert(length == 0 || length < buffer->capacity);
    buffer->length = length;
    if (buffer->data)
        buffer->data[length] = '\0';
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->data ? buffer->data : "";
}
