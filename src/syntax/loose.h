// The relaxed notation of `--rule 'quotes: [2, double]'` and `/* eslint quotes: [2, double] */`.
#pragma once

#include "syntax/value.h"

typedef struct {
    const char *message;
    size_t offset;
} LooseError;

// Reads the bytes from `start` to `end` as "key: value" pairs; braces, quotes and commas are
// optional. A key may be a scoped reference. Spans are offsets into `text`. NULL after an error.
Value *loose_read(Arena *arena, const char *text, size_t start, size_t end, LooseError *error);
