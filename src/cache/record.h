// The fields that a cache entry is made of: numbers in this machine's byte order, and terminated
// strings.
#pragma once

#include "base/str.h"

#include <stdint.h>

// Reading past the end sets `broken` and gives zeros and empty strings.
typedef struct {
    const char *at, *end;
    bool broken;
} RecordReader;

static inline void record_put_number(Buffer *out, uint64_t number) {
    buffer_write(out, &number, sizeof number);
}

static inline void record_put_text(Buffer *out, const char *text) {
    buffer_write(out, text, strlen(text) + 1);
}

// Takes `count` bytes. Returns NULL when there are not that many.
static inline const char *record_bytes(RecordReader *reader, uint64_t count) {
    const char *bytes = reader->at;
    if (reader->broken || count > (size_t)(reader->end - bytes)) {
        reader->broken = true;
        reader->at = reader->end;
        return NULL;
    }
    reader->at += count;
    return bytes;
}

static inline size_t record_byte(RecordReader *reader) {
    const char *byte = record_bytes(reader, 1);
    return byte ? (unsigned char)*byte : 0;
}

static inline uint64_t record_number(RecordReader *reader) {
    uint64_t number = 0;
    const char *bytes = record_bytes(reader, sizeof number);
    if (bytes)
        memcpy(&number, bytes, sizeof number);
    return number;
}

static inline const char *record_text(RecordReader *reader) {
    const char *end = memchr(reader->at, 0, (size_t)(reader->end - reader->at));
    if (!end)
        end = reader->end;
    const char *text = record_bytes(reader, (size_t)(end - reader->at) + 1);
    return text ? text : "";
}
