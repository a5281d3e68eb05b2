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
} Item;

struct Segment {
    Item *items;
    size_t count, capacity;
    const char *longest; // its longest text outside groups, which a name must contain; or NULL
};

typedef struct {
    Arena *arena;
    GlobScanner scanner;
} Compiler;

static void add_text(Compiler *c, Segment *segment, char byte) {
    if (!segment->count || LAST(*segment).kind != ITEM_TEXT)
        PUSH(c->arena, *segment, (Item){.kind = ITEM_TEXT, .text = {.arena = c->arena}});
    buffer_char(&LAST(*segment).text, byte);
}

static Segment *compile(Compiler *c, const char *at, const char *end, int depth);

static Item compile_group(Compiler *c, const char *at, const char *close, int depth) {
    Item group = {.kind = ITEM_GROUP, .sign = *at};
    c->scanner.too_large |= depth >= MOST_DEPTH;
    for (const char *start = at + 2, *bar; start <= close && !c->scanner.too_large;
         start = bar + 1) {
        bar = scan_choice_end(&c->scanner, start, close);
        PUSH(c->arena, group.choices, compile(c, start, bar, depth + 1));
    }
    return group;
}

static Segment *compile(Compiler *c, const char *at, const char *end, int depth) {
    Segment *segment = NEW(c->arena, Segment);
    for (; at < end && !c->scanner.too_large; at++) {
        const char *group_close = scan_group_end(&c->scanner, at, end);
        const char *bracket_close = scan_bracket_end(&c->scanner, at, end);
        if (group_close) {
            PUSH(c->arena, *segment, compile_group(c, at, group_close, depth));
            at = group_close;
        } else if (bracket_close) {
            Bracket *bracket = bracket_compile(c->arena, at + 1, bracket_close);
            PUSH(c->arena, *segment, (Item){.kind = ITEM_BRACKET, .bracket = bracket});
            at = bracket_close;
        } else if (*at == '*' && !scan_opens_group(at, end)) {
            PUSH(c->arena, *segment, (Item){.kind = ITEM_STAR});
        } else if (*at == '?' && !scan_opens_group(at, end)) {
            PUSH(c->arena, *segment, (Item){.kind = ITEM_ANY});
        } else {
            if (*at == '\\' && at + 1 < end)
                at++;
            add_text(c, segment, *at);
        }
    }
    return segment;
}

Segment *segment_compile(Arena *arena, const char *text) {
    Compiler c = {.arena = arena, .scanner = {.bracket_end = bracket_end}};
    if (str_among(text, WORDS("?()", "*()", "+()", "@()"))) // alone, an empty group is text
        text = str_concat(arena, "\\", text, "");
    Segment *segment = compile(&c, text, text + strlen(text), 0);
    if (c.scanner.too_large)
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
} Subject;

static void clear(const Subject *s, Offsets *set) {
    for (size_t i = 0; i < s->words; i++)
        set->words[i] = 0;
}

static void add(Offsets *set, size_t offset) {
    set->words[offset / 64] |= (uint64_t)1 << offset % 64;
}

static bool has(const Offsets *set, size_t offset) {
    return set->words[offset / 64] >> offset % 64 & 1;
}

// The first offset in the set from `from` on, or one past the name's end.
static size_t next(const Subject *s, const Offsets *set, size_t from) {
    for (; from <= s->length; from = (from | 63) + 1) {
        uint64_t rest = set->words[from / 64] >> from % 64;
        if (rest)
            return from + (size_t)__builtin_ctzll(rest);
    }
    return s->length + 1;
}

// Adds the offsets of `more` to the set, and returns whether any was new.
static bool join(const Subject *s, Offsets *set, const Offsets *more) {
    uint64_t added = 0;
    for (size_t i = 0; i < s->words; i++) {
        added |= more->words[i] & ~set->words[i];
        set->words[i] |= more->words[i];
    }
    return added != 0;
}

static bool starts_character(const Subject *s, size_t offset) {
    return offset == s->length || (s->name[offset] & 0xC0) != 0x80;
}

static void advance(Subject *s, const Segment *segment, Offsets *set);

static void through_choices(Subject *s, const Item *group, const Offsets *from, Offsets *to) {
    for (size_t i = 0; i < group->choices.count; i++) {
        Offsets own = {0};
        join(s, &own, from);
        advance(s, group->choices.items[i], &own);
        join(s, to, &own);
    }
}

static void through_negation(Subject *s, const Item *group, size_t start, Offsets *to) {
    Offsets from = {0}, taken = {0};
    add(&from, start);
    through_choices(s, group, &from, &taken);
    for (size_t end = start; end <= s->length; end++)
        if (!has(&taken, end) && starts_character(s, end))
            add(to, end);
}

static void through_group(Subject *s, const Item *group, const Offsets *from, Offsets *to) {
    through_choices(s, group, from, to);
    for (bool grew = group->sign == '*' || group->sign == '+'; grew;) {
        Offsets further = {0};
        through_choices(s, group, to, &further);
        grew = join(s, to, &further);
    }
    if (group->sign == '*' || group->sign == '?')
        join(s, to, from);
}

static void through_one(Subject *s, const Item *item, size_t at, Offsets *to) {
    const char *rest = s->name + at, *end = s->name + s->length;
    if (item->kind == ITEM_GROUP) {
        through_negation(s, item, at, to);
    } else if (item->kind == ITEM_TEXT) {
        if (item->text.length <= s->length - at && *rest == item->text.data[0] &&
            memcmp(rest, item->text.data, item->text.length) == 0)
            add(to, at + item->text.length);
    } else if (rest < end) {
        uint32_t character = utf8_next(&rest, end);
        if (item->kind == ITEM_ANY ||
            bracket_has(item->bracket, character, s->name + at, (size_t)(rest - s->name) - at))
            add(to, (size_t)(rest - s->name));
    }
}

static void advance(Subject *s, const Segment *segment, Offsets *set) {
    for (size_t i = 0; i < segment->count; i++) {
        const Item *item = &segment->items[i];
        size_t at = next(s, set, 0);
        if (at > s->length)
            return;
        Offsets to = {0};
        s->steps += s->length + 1;
        if (s->steps > MOST_STEPS) {
            // The set is left empty, which ends every loop around this one.
        } else if (item->kind == ITEM_STAR) {
            for (; at <= s->length; at++)
                if (starts_character(s, at))
                    add(&to, at);
        } else if (item->kind == ITEM_GROUP && item->sign != '!') {
            through_group(s, item, set, &to);
        } else {
            for (; at <= s->length; at = next(s, set, at + 1))
                through_one(s, item, at, &to);
        }
        clear(s, set);
        join(s, set, &to);
    }
}

// Most names fail on the text that ends the segment, and most segments are no more than that.
static bool ends_well(const Segment *segment, const char *name, size_t length) {
    if (!segment->count)
        return true;
    const Buffer *text = &LAST(*segment).text;
    return !text->length ||
           (text->length <= length && name[length - 1] == text->data[text->length - 1] &&
            memcmp(name + length - text->length, text->data, text->length) == 0);
}

RegexAnswer segment_test(const Segment *segment, const char *name, size_t length) {
    if (!ends_well(segment, name, length))
        return REGEX_NO;
    const Item *items = segment->items;
    if (segment->count == 1 && items[0].kind == ITEM_TEXT)
        return items[0].text.length == length ? REGEX_YES : REGEX_NO;
    if (segment->count && items[0].kind == ITEM_STAR &&
        (segment->count == 1 || (segment->count == 2 && items[1].kind == ITEM_TEXT)))
        return REGEX_YES;
    if (segment->longest && !str_search(name, length, segment->longest))
        return REGEX_NO;
    Subject subject = {.name = name, .length = length, .words = length / 64 + 1};
    if (subject.words > MOST_WORDS)
        return REGEX_TOO_COSTLY;
    Offsets set = {.words = {1}}; // it starts at the start
    advance(&subject, segment, &set);
    if (subject.steps > MOST_STEPS)
        return REGEX_TOO_COSTLY;
    return has(&set, length) ? REGEX_YES : REGEX_NO;
}

const char *segment_example(Arena *arena, const Segment *segment, const char *filler) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < segment->count; i++) {
        const Item *item = &segment->items[i];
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
