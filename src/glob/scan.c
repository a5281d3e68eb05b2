#include "glob/scan.h"

#include "base/bounds.h"
#include "base/str.h"

enum { MOST_BYTES_READ = 64 * LIMIT_GLOB_BYTES };

static void count_bytes(GlobScanner *scanner, size_t count) {
    scanner->bytes_read += count;
    if (scanner->bytes_read > MOST_BYTES_READ)
        scanner->too_large = true;
}

bool scan_opens_group(const char *at, const char *end) {
    return at + 1 < end && at[1] == '(' && str_has_char("?*+@!", *at);
}

const char *scan_bracket_end(GlobScanner *scanner, const char *at, const char *end) {
    if (*at != '[')
        return NULL;
    count_bytes(scanner, (size_t)(end - at));
    return scanner->bracket_end(at, end);
}

// The first `wanted` that is outside any bracket and any inner group, or NULL.
static const char *find_outside(GlobScanner *scanner, const char *at, const char *end,
                                char wanted) {
    if (scanner->counts_whole_range)
        count_bytes(scanner, (size_t)(end - at));
    for (size_t nesting = 0; at < end && !scanner->too_large; at++) {
        if (!scanner->counts_whole_range && *at != '[')
            count_bytes(scanner, 1);
        if (*at == wanted && !nesting)
            return at;
        const char *close = scan_bracket_end(scanner, at, end);
        if (close) {
            at = close;
        } else if (*at == '\\') {
            at++;
        } else if (scan_opens_group(at, end)) {
            nesting++;
            at++;
        } else if (*at == ')' && nesting) {
            nesting--;
        }
    }
    return NULL;
}

const char *scan_group_end(GlobScanner *scanner, const char *at, const char *end) {
    if (!scan_opens_group(at, end))
        return NULL;
    return find_outside(scanner, at + 2, end, ')');
}

const char *scan_choice_end(GlobScanner *scanner, const char *at, const char *close) {
    const char *bar = find_outside(scanner, at, close, '|');
    if (!bar)
        return close;
    return bar;
}
