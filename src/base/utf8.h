// Unicode text.
//
// Strings from users are UTF-8 with two additions, so that every JavaScript string fits a C
// string: U+0000 is the bytes C0 80, and a lone surrogate takes its three-byte form.
#pragma once

#include "base/str.h"

#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

// Reads one character and moves past it. Bytes that form none give U+FFFD.
uint32_t utf8_next(const char **cursor, const char *end);
void utf8_append(Buffer *out, uint32_t character);
// The number of characters.
size_t utf8_length(const char *text, size_t bytes);
// The terminal columns that a printable character takes.
size_t utf8_character_width(uint32_t character);
size_t utf8_width(const char *text);
bool utf8_is_surrogate(uint32_t character);
// Whether a terminal or an editor would act on the character rather than show it.
bool utf8_is_control(uint32_t character);
// The text with each control character spelled as an escape.
const char *utf8_printable(Arena *arena, const char *text);
// The printable text, cut to `columns` with an ellipsis.
const char *utf8_clip(Arena *arena, const char *text, size_t columns);
// How many of the bytes are strict UTF-8, up to the first that are not or that spell U+FFFD.
size_t utf8_valid_length(const char *bytes, size_t length);
// Appends the bytes as strict UTF-8: anything else becomes U+FFFD.
void utf8_append_valid(Buffer *out, const char *bytes, size_t length);
