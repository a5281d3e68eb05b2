#include "glob/bracket.h"

#include "base/regex.h"
#include "base/utf8.h"

typedef struct {
    uint32_t first, last;
} BracketRange;

struct Bracket {
    LIST(BracketRange) ranges;
    Regex *classes; // the POSIX classes in it; NULL when it has none
    bool negated;
    bool is_void; // it has no members or a broken range, and matches nothing even when negated
};

typedef struct {
    const char *name, *regex;
} PosixClass;

static const PosixClass posix_classes[] = {
    {"[:alnum:]", "[\\p{L}\\p{Nl}\\p{Nd}]"},
    {"[:alpha:]", "[\\p{L}\\p{Nl}]"},
    {"[:ascii:]", "[\\x00-\\x7f]"},
    {"[:blank:]", "[\\p{Zs}\\t]"},
    {"[:cntrl:]", "\\p{Cc}"},
    {"[:digit:]", "\\p{Nd}"},
    {"[:graph:]", "[^\\p{Z}\\p{C}]"},
    {"[:lower:]", "\\p{Ll}"},
    {"[:print:]", "\\P{C}"},
    {"[:punct:]", "[\\p{P}\\p{S}]"},
    {"[:space:]", "[\\p{Z}\\t-\\r]"},
    {"[:upper:]", "\\p{Lu}"},
    {"[:word:]", "[\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}]"},
    {"[:xdigit:]", "[A-Fa-f0-9]"},
};

static const PosixClass *class_at(const char *at, const char *end) {
    for (size_t i = 0; at[0] == '[' && at[1] == ':' && i < COUNT_OF(posix_classes); i++)
        if (str_starts(at, posix_classes[i].name) && at + strlen(posix_classes[i].name) <= end)
            return &posix_classes[i];
    return NULL;
}

const char *bracket_end(const char *at, const char *end) {
    const char *first = at + 1;
    if (first < end && str_has_char("!^", *first))
        first++;
    for (at = first; at < end;) {
        const PosixClass *class = class_at(at, end);
        if (*at == ']' && at > first)
            return at;
        if (class)
            at += strlen(class->name);
        else if (*at == '\\')
            at += 2;
        else
            at++;
    }
    return NULL;
}

static uint32_t read_member(const char **at, const char *end) {
    if (**at == '\\' && *at + 1 < end)
        ++*at;
    return utf8_next(at, end);
}

Bracket *bracket_compile(Arena *arena, const char *at, const char *end) {
    Bracket *bracket = NEW(arena, Bracket);
    Strings classes = {0};
    bracket->negated = str_has_char("!^", *at);
    if (bracket->negated)
        at++;
    while (at < end) {
        const PosixClass *class = class_at(at, end);
        if (class) {
            strings_add_once(arena, &classes, class->regex);
            at += strlen(class->name);
            continue;
        }
        uint32_t first = read_member(&at, end), last = first;
        if (at + 1 < end && *at == '-') {
            at++;
            bracket->is_void |= class_at(at, end) != NULL;
            last = read_member(&at, end);
        }
        if (first <= last)
            PUSH(arena, bracket->ranges, (BracketRange){first, last});
    }
    if (classes.count)
        bracket->classes = regex_compile(arena, strings_join(arena, classes, "|"));
    bracket->is_void |= !bracket->classes && !bracket->ranges.count;
    return bracket;
}

bool bracket_has(const Bracket *bracket, uint32_t character, const char *bytes, size_t length) {
    bool found = bracket->classes && regex_test(bracket->classes, bytes, length) == REGEX_YES;
    for (size_t i = 0; !found && i < bracket->ranges.count; i++)
        found = character >= bracket->ranges.items[i].first &&
                character <= bracket->ranges.items[i].last;
    return !bracket->is_void && found != bracket->negated;
}

uint32_t bracket_example(const Bracket *bracket) {
    if (!bracket->negated && bracket->ranges.count)
        return bracket->ranges.items[0].first;
    const char *likely = "xA1-";
    while (likely[1] && !bracket_has(bracket, (uint32_t)*likely, likely, 1))
        likely++;
    return (uint32_t)*likely;
}
