// JavaScript regular expressions on PCRE2, with a bound on the time of each match.
#pragma once

#include "base/arena.h"

typedef struct Regex Regex;
typedef enum { REGEX_NO, REGEX_YES, REGEX_TOO_COSTLY } RegexAnswer;

// NULL when the pattern is not valid.
Regex *regex_compile(Arena *arena, const char *pattern);
// Whether the pattern matches anywhere in the text.
RegexAnswer regex_test(Regex *regex, const char *text, size_t length);
