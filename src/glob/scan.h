// Finds where the brackets and groups of one glob segment end, such as "[a-z]" and "@(a|b)".
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Unclosed brackets and groups make scanning quadratic, so the bytes that are read are limited.
typedef struct {
    // The "]" that closes the "[" at `open`, or NULL. The versions of minimatch differ in this.
    const char *(*bracket_end)(const char *open, const char *end);
    // Each search counts as reading all of its range, even if it stops early. That also limits how
    // many choices a group can have, for a caller to whom each of them is costly.
    bool counts_whole_range;
    size_t bytes_read;
    bool too_large; // a limit was passed, and results no longer count; callers may set it too
} GlobScanner;

// Whether one of ?*+@! and then "(" stand at `at`.
bool scan_opens_group(const char *at, const char *end);
// The "]" of the bracket that opens at `at`. NULL if none opens there, or it is not closed.
const char *scan_bracket_end(GlobScanner *scanner, const char *at, const char *end);
// The ")" of the group that opens at `at`. NULL if none opens there, or it is not closed.
const char *scan_group_end(GlobScanner *scanner, const char *at, const char *end);
// The "|" that ends the choice that starts at `at`, or else `close`, which is the group's ")".
const char *scan_choice_end(GlobScanner *scanner, const char *at, const char *close);
