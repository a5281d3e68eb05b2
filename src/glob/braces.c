#include "glob/braces.h"

#include "base/bounds.h"

#include <stdlib.h>

enum { MOST_WORK = 4 * 1024 * 1024 }; // bytes read in expanding one pattern

typedef struct {
    size_t open, close;
    bool has_comma;
} BraceGroup;

typedef LIST(BraceGroup) BraceGroups;

typedef struct {
    Arena *arena;
    Strings *out;
    BraceGroups open; // the groups that first_group has not yet seen closed
    size_t work;
} BraceExpander;

// {1..10}, {01..10..3} or {a..e}.
typedef struct {
    long long first, last, step;
    int width; // that numbers are padded to with zeros
    bool letters;
} BraceSequence;

static bool is_letter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static size_t sign_length(const char *number) {
    return *number == '-' ? 1 : 0;
}

// The length of the integer that the text starts with, or 0.
static size_t integer_length(const char *text) {
    size_t sign = sign_length(text), digits = strspn(text + sign, "0123456789");
    if (!digits || digits >= 16)
        return 0;
    return sign + digits;
}

static bool is_padded(const char *number, size_t length) {
    size_t sign = sign_length(number);
    return length > sign + 1 && number[sign] == '0';
}

// The length of the letter or the integer at one end of a sequence, or 0.
static size_t bound_length(const char *at, bool letters) {
    if (!letters)
        return integer_length(at);
    return is_letter(*at) ? 1 : 0;
}

// `from` follows an opening brace.
static bool read_sequence(const char *from, BraceSequence *sequence) {
    bool letters = is_letter(*from);
    size_t from_length = bound_length(from, letters);
    if (!from_length || !str_starts(from + from_length, ".."))
        return false;
    const char *to = from + from_length + 2;
    size_t to_length = bound_length(to, letters);
    if (!to_length)
        return false;
    const char *rest = to + to_length;
    long long step = 0;
    if (str_starts(rest, "..") && integer_length(rest + 2)) {
        step = llabs(strtoll(rest + 2, NULL, 10));
        rest += 2 + integer_length(rest + 2);
    }
    if (*rest != '}')
        return false;
    *sequence = (BraceSequence){.step = step ? step : 1, .letters = letters};
    if (letters) {
        sequence->first = (unsigned char)*from;
        sequence->last = (unsigned char)*to;
    } else {
        sequence->first = strtoll(from, NULL, 10);
        sequence->last = strtoll(to, NULL, 10);
    }
    if (is_padded(from, from_length) || is_padded(to, to_length))
        sequence->width = (int)(from_length > to_length ? from_length : to_length);
    return true;
}

// The first outermost group that has a comma or is a sequence; its `close` is 0 when there is none.
static BraceGroup first_group(BraceExpander *expander, const char *text) {
    BraceGroup first = {0};
    expander->open.count = 0;
    for (size_t at = 0; text[at]; at++) {
        if (text[at] == '\\' && text[at + 1]) {
            at++;
        } else if (text[at] == '{') {
            PUSH(expander->arena, expander->open, (BraceGroup){.open = at});
        } else if (text[at] == ',' && expander->open.count) {
            LAST(expander->open).has_comma = true;
        } else if (text[at] == '}' && expander->open.count) {
            BraceGroup group = expander->open.items[--expander->open.count];
            group.close = at;
            if ((group.has_comma || read_sequence(text + group.open + 1, &(BraceSequence){0})) &&
                (!first.close || group.open < first.open))
                first = group;
        }
    }
    return first;
}

static bool expand(BraceExpander *expander, const char *text, int depth);

static bool expand_sequence(BraceExpander *expander, const char *before, BraceSequence sequence,
                            const char *after, int depth) {
    for (long long done = 0; done <= llabs(sequence.last - sequence.first); done += sequence.step) {
        long long at = sequence.first + done;
        if (sequence.last < sequence.first)
            at = sequence.first - done;
        const char *choice = ""; // minimatch drops a backslash
        if (!sequence.letters)
            choice = str_format(expander->arena, "%0*lld", sequence.width, at);
        else if (at != '\\')
            choice = str_format(expander->arena, "%c", (char)at);
        if (!expand(expander, str_concat(expander->arena, before, choice, after), depth + 1))
            return false;
    }
    return true;
}

static bool expand(BraceExpander *expander, const char *text, int depth) {
    expander->work += strlen(text);
    if (expander->work > MOST_WORK || depth > LIMIT_VALUE_DEPTH)
        return false;
    BraceGroup group = first_group(expander, text);
    if (!group.close || (group.open && text[group.open - 1] == '$')) {
        PUSH(expander->arena, *expander->out, text);
        return expander->out->count <= LIMIT_GLOB_ALTERNATIVES;
    }
    const char *before = str_slice(expander->arena, text, group.open);
    BraceSequence sequence;
    if (read_sequence(text + group.open + 1, &sequence))
        return expand_sequence(expander, before, sequence, text + group.close + 1, depth);
    for (size_t at = group.open + 1, start = at, nesting = 0; at <= group.close; at++) {
        if (at == group.close || (text[at] == ',' && !nesting)) {
            const char *choice = str_slice(expander->arena, text + start, at - start);
            if (!expand(expander,
                        str_concat(expander->arena, before, choice, text + group.close + 1),
                        depth + 1))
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
    return expand(&(BraceExpander){.arena = arena, .out = out}, pattern, 0);
}
