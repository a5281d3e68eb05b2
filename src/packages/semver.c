#include "packages/semver.h"

#include <stdint.h>
#include <stdlib.h>

enum { PARTS = 3, MOST_DIGITS = 15 };

typedef struct {
    uint64_t parts[PARTS];
    size_t given;    // how many are numbers; the rest are wildcards, and zero
    bool prerelease; // it has a suffix such as "-beta", and comes just before the release
} Version;

static const char *skip_spaces(const char *at) {
    return at + strspn(at, " \t");
}

// Returns what follows the version, or NULL if the text starts with none.
static const char *read_version(const char *at, Version *version) {
    *version = (Version){0};
    if (*at == 'v')
        at++;
    for (size_t i = 0; i < PARTS; i++, at++) {
        size_t digits = strspn(at, "0123456789");
        if (digits > MOST_DIGITS || (!digits && !str_has_char("xX*", *at)))
            return NULL;
        // A number after a wildcard counts as a wildcard too.
        if (digits && version->given == i) {
            version->parts[i] = strtoull(at, NULL, 10);
            version->given++;
        }
        at += digits ? digits : 1;
        if (*at != '.' || i + 1 == PARTS)
            break;
    }
    version->prerelease = *at == '-';
    if (str_has_char("-+", *at))
        at += strcspn(at, " \t|");
    if (*at && !str_has_char(" \t|", *at))
        return NULL;
    return at;
}

// Compares the first `count` parts of a release with those of a bound.
static int compare(const Version *version, const Version *bound, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (version->parts[i] != bound->parts[i])
            return version->parts[i] < bound->parts[i] ? -1 : 1;
    return 0;
}

static int order(const Version *version, const Version *bound) {
    int result = compare(version, bound, bound->given);
    if (result == 0 && bound->prerelease)
        return 1;
    return result;
}

// How many parts "^" holds fixed: up to the first that is not zero.
static size_t caret_parts(const Version *bound) {
    for (size_t i = 0; i < bound->given; i++)
        if (bound->parts[i] != 0)
            return i + 1;
    return bound->given;
}

// How many parts "~" holds fixed: the major and the minor version, if they are given.
static size_t tilde_parts(const Version *bound) {
    return bound->given < 2 ? bound->given : 2;
}

static bool meets(const Version *version, const char *sign, size_t length, const Version *bound) {
    int side = order(version, bound);
    bool or_equal = length == 2 && sign[1] == '=';
    if (!length)
        return side == 0;
    switch (sign[0]) {
    case '<': return side < 0 || (or_equal && side == 0);
    case '>': return side > 0 || (or_equal && side == 0);
    case '^': return side >= 0 && compare(version, bound, caret_parts(bound)) == 0;
    case '~': return side >= 0 && compare(version, bound, tilde_parts(bound)) == 0;
    default: return side == 0;
    }
}

// Reads the comparators up to "||" or the end, all of which must hold. Returns NULL if it cannot.
static const char *read_set(const char *at, const Version *version, bool *met) {
    *met = true;
    while (*(at = skip_spaces(at)) && *at != '|') {
        const char *sign = at;
        size_t length = strspn(at, "<>=^~");
        Version bound, upper;
        if (length > 2 || !(at = read_version(skip_spaces(at + length), &bound)))
            return NULL;
        if (length || !str_starts(skip_spaces(at), "- ")) {
            *met &= meets(version, sign, length, &bound);
        } else if ((at = read_version(skip_spaces(skip_spaces(at) + 1), &upper))) {
            *met &= order(version, &bound) >= 0 && order(version, &upper) <= 0;
        } else {
            return NULL;
        }
    }
    return at;
}

RangeAnswer semver_satisfies(const char *version, const char *range) {
    Version parsed;
    if (!version || !range)
        return RANGE_UNKNOWN;
    const char *rest = read_version(version, &parsed);
    if (!rest || *rest || parsed.given < PARTS || parsed.prerelease)
        return RANGE_UNKNOWN;
    bool any = false;
    for (const char *at = range;; at += strlen("||")) {
        bool met;
        if (!(at = read_set(at, &parsed, &met)) || (*at && !str_starts(at, "||")))
            return RANGE_UNKNOWN;
        any |= met;
        if (!*at)
            return any ? RANGE_MET : RANGE_UNMET;
    }
}
