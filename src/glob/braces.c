#include "glob/braces.h"

#include "base/bounds.h"

#include <stdlib.h>

enum { MOST_WORK = 4 * 1024 * 1024 }; // bytes read in expanding one pattern

typedef struct {
    size_t open, close;
    bool has_comma;
} Group;

typedef LIST(Group) Groups;

typedef struct {
    Arena *arena;
    Strings *out;
    Groups open; // scratch space
    size_t work;
} Expander;

// {1..10}, {01..10..3} or {a..e}.
typedef struct {
    long long first, last, step;
    int width; // that numbers are padded to with zeros
    bool letters;
} Sequence;

static bool is_letter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

// The length of the integer that the text starts with, or 0.
static size_t integer_length(const char *text) {
    size_t sign = *text == '-', digits = strspn(text + sign, "0123456789");
    return digits && digits < 16 ? sign + digits : 0;
}

static bool is_padded(const char *number, size_t length) {
    size_t sign = *number == '-';
    return length > sign + 1 && number[sign] == '0';
}

// `at` follows an opening brace.
static bool read_sequence(const char *at, Sequence *sequence) {
    bool letters = is_letter(*at);
    size_t first = letters ? 1 : integer_length(at);
    if (!first || !str_starts(at + first, ".."))
        return false;
    const char *to = at + first + 2;
    size_t last = letters ? is_letter(*to) : integer_length(to);
    size_t step = last && str_starts(to + last, "..") ? integer_length(to + last + 2) : 0;
    if (!last || to[last + (step ? step + 2 : 0)] != '}')
        return false;
    bool padded = is_padded(at, first) || is_padded(to, last);
    *sequence = (Sequence){.first = letters ? *at : strtoll(at, NULL, 10),
                           .last = letters ? *to : strtoll(to, NULL, 10),
                           .step = step ? llabs(strtoll(to + last + 2, NULL, 10)) : 1,
                           .width = padded ? (int)(first > last ? first : last) : 0,
                           .letters = letters};
    sequence->step += !sequence->step;
    return true;
}

// The first outermost group that has a comma or is a sequence; its `close` is 0 when there is none.
static Group first_group(Expander *e, const char *text) {
    Group first = {0};
    e->open.count = 0;
    for (size_t at = 0; text[at]; at++) {
        if (text[at] == '\\' && text[at + 1]) {
            at++;
        } else if (text[at] == '{') {
            PUSH(e->arena, e->open, (Group){.open = at});
        } else if (text[at] == ',' && e->open.count) {
            LAST(e->open).has_comma = true;
        } else if (text[at] == '}' && e->open.count) {
            Group group = e->open.items[--e->open.count];
            group.close = at;
            if ((group.has_comma || read_sequence(text + group.open + 1, &(Sequence){0})) &&
                (!first.close || group.open < first.open))
                first = group;
        }
    }
    return first;
}

static bool expand(Expander *e, const char *text, int depth);

static bool expand_sequence(Expander *e, const char *before, Sequence s, const char *after,
                            int depth) {
    for (long long done = 0; done <= llabs(s.last - s.first); done += s.step) {
        long long at = s.first + (s.last < s.first ? -done : done);
        const char *choice = !s.letters   ? str_format(e->arena, "%0*lld", s.width, at)
                             : at == '\\' ? ""
                                          : str_format(e->arena, "%c", (char)at);
        if (!expand(e, str_concat(e->arena, before, choice, after), depth + 1))
            return false;
    }
    return true;
}

static bool expand(Expander *e, const char *text, int depth) {
    e->work += strlen(text);
    if (e->work > MOST_WORK || depth > LIMIT_VALUE_DEPTH)
        return false;
    Group group = first_group(e, text);
    if (!group.close || (group.open && text[group.open - 1] == '$')) {
        PUSH(e->arena, *e->out, text);
        return e->out->count <= LIMIT_GLOB_ALTERNATIVES;
    }
    const char *before = str_slice(e->arena, text, group.open);
    Sequence sequence;
    if (read_sequence(text + group.open + 1, &sequence))
        return expand_sequence(e, before, sequence, text + group.close + 1, depth);
    for (size_t at = group.open + 1, start = at, nesting = 0; at <= group.close; at++) {
        if (at == group.close || (text[at] == ',' && !nesting)) {
            const char *choice = str_slice(e->arena, text + start, at - start);
            if (!expand(e, str_concat(e->arena, before, choice, text + group.close + 1), depth + 1))
                return false;
            start = at + 1;
        } else if (text[at] == '\\') {
            at++;
        } else if (text[at] == '{') {
            nesting++;
        } else if (text[at] == '}') {
            nesting--;
        }
    }
    return true;
}

bool braces_expand(Arena *arena, const char *pattern, Strings *out) {
    return expand(&(Expander){.arena = arena, .out = out}, pattern, 0);
}
