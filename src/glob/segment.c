#include "glob/segment.h"

#include "base/utf8.h"
#include "glob/bracket.h"
#include "glob/scan.h"

// Matching works on sets of offsets in the name: each item takes the offsets at which it may start,
// and gives those at which it may end.

enum { MOST_WORDS = 16, MOST_DEPTH = 32, MOST_STEPS = 2000000 };

typedef enum { ITEM_TEXT, ITEM_ANY, ITEM_STAR, ITEM_BRACKET, ITEM_GROUP } ItemKind;

typedef struct {
    ItemKind kind;
    Buffer text;             // of ITEM_TEXT, without its escapes
    Bracket *bracket;        // of ITEM_BRACKET
    char sign;               // of a group: one of ?*+@!
    LIST(Segment *) choices; // of a group
} SegmentItem;

struct Segment {
    SegmentItem *items;
    size_t count, capacity;
    const char *longest; // its longest text outside groups, which a name must contain; or NULL
};

typedef struct {
    Arena *arena;
    GlobScanner scanner;
} SegmentCompiler;

static void add_text(SegmentCompiler *compiler, Segment *segment, char byte) {
    if (!segment->count || LAST(*segment).kind != ITEM_TEXT)
        PUSH(compiler->arena, *segment,
             (SegmentItem){.kind = ITEM_TEXT, .text = {.arena = compiler->arena}});
    buffer_char(&LAST(*segment).text, byte);
}

static Segment *compile(SegmentCompiler *compiler, const char *at, const char *end, int depth);

static SegmentItem compile_group(SegmentCompiler *compiler, const char *at, const char *close,
                                 int depth) {
    SegmentItem group = {.kind = ITEM_GROUP, .sign = *at};
    compiler->scanner.too_large |= depth >= MOST_DEPTH;
    for (const char *start = at + 2, *bar; start <= close && !compiler->scanner.too_large;
         start = bar + 1) {
        bar = scan_choice_end(&compiler->scanner, start, close);
        PUSH(compiler->arena, group.choices, compile(compiler, start, bar, depth + 1));
    }
    return group;
}

static Segment *compile(SegmentCompiler *compiler, const char *at, const char *end, int depth) {
    Segment *segment = NEW(compiler->arena, Segment);
    for (; at < end && !compiler->scanner.too_large; at++) {
        const char *group_close = scan_group_end(&compiler->scanner, at, end);
        const char *bracket_close = scan_bracket_end(&compiler->scanner, at, end);
        if (group_close) {
            PUSH(compiler->arena, *segment, compile_group(compiler, at, group_close, depth));
            at = group_close;
        } else if (bracket_close) {
            Bracket *bracket = bracket_compile(compiler->arena, at + 1, bracket_close);
            PUSH(compiler->arena, *segment,
                 (SegmentItem){.kind = ITEM_BRACKET, .bracket = bracket});
            at = bracket_close;
        } else if (*at == '*' && !scan_opens_group(at, end)) {
            PUSH(compiler->arena, *segment, (SegmentItem){.kind = ITEM_STAR});
        } else if (*at == '?' && !scan_opens_group(at, end)) {
            PUSH(compiler->arena, *segment, (SegmentItem){.kind = ITEM_ANY});
        } else {
            if (*at == '\\' && at + 1 < end)
                at++;
            add_text(compiler, segment, *at);
        }
    }
    return segment;
}

Segment *segment_compile(Arena *arena, const char *text) {
    SegmentCompiler compiler = {.arena = arena, .scanner = {.bracket_end = bracket_end}};
    if (str_among(text, WORDS("?()", "*()", "+()", "@()"))) // alone, an empty group is text
        text = str_concat(arena, "\\", text, "");
    Segment *segment = compile(&compiler, text, text + strlen(text), 0);
    if (compiler.scanner.too_large)
        return NULL;
    for (size_t i = 0, most = 0; i < segment->count; i++) {
        if (segment->items[i].text.length > most) {
            most = segment->items[i].text.length;
            segment->longest = segment->items[i].text.data;
        }
    }
    return segment;
}

typedef struct {
    uint64_t words[MOST_WORDS];
} Offsets;

typedef struct {
    const char *name;
    size_t length;
    size_t words; // how many words of each set of offsets are in use
    size_t steps;
} NameMatch;

static void clear(const NameMatch *match, Offsets *set) {
    for (size_t i = 0; i < match->words; i++)
        set->words[i] = 0;
}

static void add(Offsets *set, size_t offset) {
    set->words[offset / 64] |= (uint64_t)1 << offset % 64;
}

static bool has(const Offsets *set, size_t offset) {
    return set->words[offset / 64] >> offset % 64 & 1;
}

// The first offset in the set from `from` on, or one past the name's end.
static size_t next(const NameMatch *match, const Offsets *set, size_t from) {
    for (; from <= match->length; from = (from | 63) + 1) {
        uint64_t rest = set->words[from / 64] >> from % 64;
        if (rest)
            return from + (size_t)__builtin_ctzll(rest);
    }
    return match->length + 1;
}

// Adds the offsets of `more` to the set, and returns whether any was new.
static bool join(const NameMatch *match, Offsets *set, const Offsets *more) {
    uint64_t added = 0;
    for (size_t i = 0; i < match->words; i++) {
        added |= more->words[i] & ~set->words[i];
        set->words[i] |= more->words[i];
    }
    return added != 0;
}

static bool starts_character(const NameMatch *match, size_t offset) {
    return offset == match->length || (match->name[offset] & 0xC0) != 0x80;
}

static void advance(NameMatch *match, const Segment *segment, Offsets *set);

static void through_choices(NameMatch *match, const SegmentItem *group, const Offsets *from,
                            Offsets *to) {
    for (size_t i = 0; i < group->choices.count; i++) {
        Offsets own = {0};
        join(match, &own, from);
        advance(match, group->choices.items[i], &own);
        join(match, to, &own);
    }
}

static void through_negation(NameMatch *match, const SegmentItem *group, size_t start,
                             Offsets *to) {
    Offsets from = {0}, taken = {0};
    add(&from, start);
    through_choices(match, group, &from, &taken);
    for (size_t end = start; end <= match->length; end++)
        if (!has(&taken, end) && starts_character(match, end))
            add(to, end);
}

static void through_group(NameMatch *match, const SegmentItem *group, const Offsets *from,
                          Offsets *to) {
    through_choices(match, group, from, to);
    for (bool grew = group->sign == '*' || group->sign == '+'; grew;) {
        Offsets further = {0};
        through_choices(match, group, to, &further);
        grew = join(match, to, &further);
    }
    if (group->sign == '*' || group->sign == '?')
        join(match, to, from);
}

static void through_one(NameMatch *match, const SegmentItem *item, size_t at, Offsets *to) {
    const char *rest = match->name + at, *end = match->name + match->length;
    if (item->kind == ITEM_GROUP) {
        through_negation(match, item, at, to);
    } else if (item->kind == ITEM_TEXT) {
        if (item->text.length <= match->length - at && *rest == item->text.data[0] &&
            memcmp(rest, item->text.data, item->text.length) == 0)
            add(to, at + item->text.length);
    } else if (rest < end) {
        uint32_t character = utf8_next(&rest, end);
        if (item->kind == ITEM_ANY || bracket_has(item->bracket, character, match->name + at,
                                                  (size_t)(rest - match->name) - at))
            add(to, (size_t)(rest - match->name));
    }
}

static void advance(NameMatch *match, const Segment *segment, Offsets *set) {
    for (size_t i = 0; i < segment->count; i++) {
        const SegmentItem *item = &segment->items[i];
        size_t at = next(match, set, 0);
        if (at > match->length)
            return;
        Offsets to = {0};
        match->steps += match->length + 1;
        if (match->steps > MOST_STEPS) {
            // The set is left empty, which ends every loop around this one.
        } else if (item->kind == ITEM_STAR) {
            for (; at <= match->length; at++)
                if (starts_character(match, at))
                    add(&to, at);
        } else if (item->kind == ITEM_GROUP && item->sign != '!') {
            through_group(match, item, set, &to);
        } else {
            for (; at <= match->length; at = next(match, set, at + 1))
                through_one(match, item, at, &to);
        }
        clear(match, set);
        join(match, set, &to);
    }
}

// Most names fail on the text that ends the segment, and most segments are no more than that.
static bool has_right_ending(const Segment *segment, const char *name, size_t length) {
    if (!segment->count)
        return true;
    const Buffer *text = &LAST(*segment).text;
    return !text->length ||
           (text->length <= length && name[length - 1] == text->data[text->length - 1] &&
            memcmp(name + length - text->length, text->data, text->length) == 0);
}

RegexAnswer segment_test(const Segment *segment, const char *name, size_t length) {
    if (!has_right_ending(segment, name, length))
        return REGEX_NO;
    const SegmentItem *items = segment->items;
    if (segment->count == 1 && items[0].kind == ITEM_TEXT)
        return items[0].text.length == length ? REGEX_YES : REGEX_NO;
    if (segment->count && items[0].kind == ITEM_STAR &&
        (segment->count == 1 || (segment->count == 2 && items[1].kind == ITEM_TEXT)))
        return REGEX_YES;
    if (segment->longest && !str_search(name, length, segment->longest))
        return REGEX_NO;
    NameMatch match = {.name = name, .length = length, .words = length / 64 + 1};
    if (match.words > MOST_WORDS)
        return REGEX_TOO_COSTLY;
    Offsets set = {.words = {1}}; // it starts at the start
    advance(&match, segment, &set);
    if (match.steps > MOST_STEPS)
        return REGEX_TOO_COSTLY;
    return has(&set, length) ? REGEX_YES : REGEX_NO;
}

const char *segment_example(Arena *arena, const Segment *segment, const char *filler) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < segment->count; i++) {
        const SegmentItem *item = &segment->items[i];
        if (item->kind == ITEM_TEXT)
            buffer_add(&out, item->text.data);
        else if (item->kind == ITEM_BRACKET)
            utf8_append(&out, bracket_example(item->bracket));
        else if (item->kind == ITEM_ANY || item->sign == '!')
            buffer_char(&out, 'x');
        else if (item->kind == ITEM_STAR && !out.length)
            buffer_add(&out, filler);
        else if (item->kind == ITEM_STAR && out.data[out.length - 1] == '.')
            buffer_add(&out, "js");
        else if (item->sign == '@' || item->sign == '+')
            buffer_add(&out, segment_example(arena, item->choices.items[0], filler));
    }
    return buffer_text(&out);
}
