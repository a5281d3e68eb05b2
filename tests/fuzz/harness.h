// What each fuzz target implements, and what they share.
#pragma once

#include "diag/diag.h"

#include <stdint.h>
#include <stdlib.h>

// `input` is terminated, and may hold zero bytes.
void fuzz(Arena *arena, const Buffer *input);

// The input's first line, and all after it.
const char *fuzz_head(Arena *arena, const Buffer *input);
const char *fuzz_tail(const Buffer *input);
// Draws the diagnostics, and aborts if a control character gets through.
void fuzz_draw(Arena *arena, const Diagnostics *diagnostics);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) ((condition) ? (void)0 : abort())
