// The fields that a cache entry is made of: numbers in this machine's byte order, and terminated
// strings.
#pragma once

#include "base/str.h"

#include <stdint.h>

// Reading past the end sets `broken` and gives zeros and empty strings.
typedef struct {
    const char *at, *end;
    bool broken;
} Cursor;

static inline void record_put_number(Buffer *out, uint64_t number) {
    buffer_write(out, &number, sizeof number);
}

static inline void record_put_text(Buffer *out, const char *text) {
    buffer_write(out, text, strlen(text) + 1);
}

// NULL when there are not that many.
static inline const char *record_bytes(Cursor *cursor, uint64_t count) {
    const char *bytes = cursor->at;
    cursor->broken |= count > (size_t)(cursor->end - bytes);
    cursor->at = cursor->broken ? cursor->end : bytes + count;
    return cursor->broken ? NULL : bytes;
}

static inline size_t record_byte(Cursor *cursor) {
    const char *byte = record_bytes(cursor, 1);
    return byte ? (unsigned char)*byte : 0;
}

static inline uint64_t record_number(Cursor *cursor) {
    uint64_t number = 0;
    const char *bytes = record_bytes(cursor, sizeof number);
    if (bytes)
        memcpy(&number, bytes, sizeof number);
    return number;
}

static inline const char *record_text(Cursor *cursor) {
    const char *end = memchr(cursor->at, 0, (size_t)(cursor->end - cursor->at));
    const char *text = record_bytes(cursor, (size_t)((end ? end : cursor->end) - cursor->at) + 1);
    return text ? text : "";
}
