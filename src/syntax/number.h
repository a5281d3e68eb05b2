// Numbers as JavaScript reads and writes them, whatever the locale.
#pragma once

#include "base/str.h"

// The text must be a decimal number.
double number_parse(Arena *arena, const char *text, size_t length);
// The shortest digits that read back as the same number; "Infinity" and "NaN" by name.
const char *number_format(Arena *arena, double number);
// The text after a leading + or -, or all of it.
const char *number_skip_sign(const char *text);
// The length of the decimal number (sign, digits, fraction, exponent) that starts the text, or 0.
size_t number_length(const char *text);
