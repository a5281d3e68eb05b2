// Matching one file name against *, ? and [a-z], in time that grows with the product of the
// lengths.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// A backslash makes the next character literal. `fold` ignores the case of ASCII letters.
bool wildcard_match(const char *pattern, const char *name, size_t length, bool fold);
