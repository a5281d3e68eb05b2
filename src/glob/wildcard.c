#include "glob/wildcard.h"

#include "base/utf8.h"

static uint32_t other_case(uint32_t c) {
    if ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')
        return c ^ 0x20;
    return c;
}

// ASCII is read here, which saves a call for nearly every character.
static uint32_t next_character(const char **at, const char *end) {
    if ((unsigned char)**at < 0x80)
        return (unsigned char)*(*at)++;
    return utf8_next(at, end);
}

static uint32_t literal(const char **at, const char *end) {
    if (**at == '\\' && *at + 1 < end)
        ++*at;
    return next_character(at, end);
}

// Matches one character against the next element of the pattern, and moves past that.
static bool match_one(const char **at, const char *end, uint32_t c, uint32_t folded) {
    if (**at == '?') {
        ++*at;
        return true;
    }
    if (**at != '[') {
        uint32_t wanted = literal(at, end);
        return wanted == c || wanted == folded;
    }
    bool found = false;
    for (++*at; *at < end && **at != ']';) {
        uint32_t first = literal(at, end), last = first;
        if (**at == '-' && *at + 1 < end && (*at)[1] != ']') {
            ++*at;
            last = literal(at, end);
        }
        found |= (c >= first && c <= last) || (folded >= first && folded <= last);
    }
    if (*at == end)
        return false; // a class that is not closed matches nothing
    ++*at;
    return found;
}

bool wildcard_match(const char *pattern, const char *name, size_t length, bool fold) {
    const char *pattern_end = pattern + strlen(pattern), *end = name + length;
    const char *after_star = NULL, *retry = NULL; // only the last * ever needs to take more
    while (name < end) {
        if (*pattern == '*') {
            after_star = ++pattern;
            retry = name;
            continue;
        }
        uint32_t c = next_character(&name, end);
        if (*pattern && match_one(&pattern, pattern_end, c, fold ? other_case(c) : c))
            continue;
        if (!after_star)
            return false;
        utf8_next(&retry, end);
        pattern = after_star;
        name = retry;
    }
    return !pattern[strspn(pattern, "*")];
}
