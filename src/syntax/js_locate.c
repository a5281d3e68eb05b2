#include "syntax/js_locate.h"

#include "base/bounds.h"
#include "syntax/js_scan.h"

// The literals of the file become values too. Anything else in them is an opaque value.

enum { MOST_CANDIDATES = 64 };

typedef LIST(Value *) Values;

typedef struct {
    Arena *arena;
    const char *text;
    Tokens tokens;
    size_t at;
    Map by_key; // Values: the object literals that have this key
} Locator;

static char punctuation(const Locator *l, size_t at) {
    bool is = at < l->tokens.count && l->tokens.items[at].kind == TOKEN_PUNCTUATION;
    return is ? l->text[l->tokens.items[at].span.start] : '\0';
}

static const char *token_text(const Locator *l, Token token) {
    size_t length = token.span.end - token.span.start;
    size_t quote = token.kind == TOKEN_STRING && length > 1;
    return str_slice(l->arena, l->text + token.span.start + quote, length - 2 * quote);
}

static Value *read_group(Locator *l, int depth);

// Reads up to a comma or a closing bracket. `[...].map(f)` counts as its array.
static Value *read_expression(Locator *l, int depth) {
    size_t first = l->at;
    Value *value = NULL;
    while (l->at < l->tokens.count && !str_has_char(",)]}", punctuation(l, l->at))) {
        bool leads = l->at == first;
        Value *group = NULL;
        if (str_has_char("([{", punctuation(l, l->at)) && depth < LIMIT_VALUE_DEPTH)
            group = read_group(l, depth + 1);
        else
            l->at++;
        value = leads ? group : value;
    }
    if (l->at == first)
        return value_new(l->arena, VALUE_UNDEFINED);
    Token token = l->tokens.items[first];
    if (!value && l->at == first + 1 && token.kind == TOKEN_STRING)
        value = value_string(l->arena, token_text(l, token));
    if (!value) {
        value = value_new(l->arena, VALUE_OPAQUE);
        value->text = "";
    }
    if (!value->span.end)
        value->span = (Span){token.span.start, l->tokens.items[l->at - 1].span.end};
    return value;
}

static void read_member(Locator *l, Value *object, int depth) {
    Token key = l->tokens.items[l->at];
    char next = punctuation(l, l->at + 1);
    bool named = key.kind == TOKEN_WORD || key.kind == TOKEN_STRING;
    l->at += named && next == ':' ? 2 : 0;
    const Value *value = read_expression(l, depth);
    if (!named || !str_has_char(":,}", next))
        return;
    const char *name = token_text(l, key);
    value_set(l->arena, object, name, value)->key_span = key.span;
    Values *holders = MAP_ENSURE(l->arena, &l->by_key, name, Values);
    if (holders->count < MOST_CANDIDATES)
        PUSH(l->arena, *holders, object);
}

static Value *read_group(Locator *l, int depth) {
    char open = punctuation(l, l->at);
    Value *group = value_new(l->arena, open == '{' ? VALUE_OBJECT : VALUE_ARRAY);
    uint32_t start = l->tokens.items[l->at++].span.start;
    while (l->at < l->tokens.count && !str_has_char(")]}", punctuation(l, l->at))) {
        if (open == '{')
            read_member(l, group, depth);
        else
            value_push(l->arena, group, read_expression(l, depth));
        l->at += punctuation(l, l->at) == ',';
    }
    l->at += l->at < l->tokens.count;
    group->span = (Span){start, l->tokens.items[l->at - 1].span.end};
    return open == '(' ? NULL : group;
}

// How well a literal explains a value, looking a few levels down.
static size_t likeness(const Value *value, const Value *literal, int levels) {
    if (value->kind != literal->kind || !levels)
        return 0;
    if (!value_is_container(value))
        return value_equal(value, literal);
    size_t score = 0;
    for (size_t i = 0; i < literal->count; i++) {
        const Member *written = &literal->items[i];
        const Member *member = written->key       ? value_member(value, written->key)
                               : i < value->count ? &value->items[i]
                                                  : NULL;
        if (member)
            score += 1 + likeness(member->value, written->value, levels - 1);
    }
    return score;
}

// A literal's `boolean` marks it as taken by the value that stands in its place.
static Value *best_free_literal(const Locator *l, const Value *object, const char *key) {
    const Values *holders = map_get(&l->by_key, key);
    Value *best = NULL;
    size_t best_score = 0;
    for (size_t i = 0; holders && i < holders->count; i++) {
        Value *literal = holders->items[i];
        size_t score = literal->boolean ? 0 : likeness(object, literal, 4);
        if (score > best_score)
            best = literal, best_score = score;
    }
    return best;
}

static Value *matching_item(const Value *array, size_t position, const Value *literal) {
    if (array->count == literal->count)
        return literal->items[position].value;
    const Value *item = array->items[position].value;
    for (size_t i = 0; value_text(item) && i < literal->count && i < MOST_CANDIDATES; i++)
        if (value_equal(item, literal->items[i].value))
            return literal->items[i].value;
    return NULL;
}

static void overlay(Value *value, Value *literal) {
    if (!value->span.end)
        value->span = literal->span;
    if (value->kind != literal->kind || !value_is_container(value))
        return;
    literal->boolean = true;
    for (size_t i = 0; i < value->count; i++) {
        Member *member = &value->items[i];
        const Member *written = member->key ? value_member(literal, member->key) : NULL;
        Value *inner = written       ? written->value
                       : member->key ? NULL
                                     : matching_item(value, i, literal);
        if (!inner || member->key_span.end)
            continue;
        member->key_span = written ? written->key_span : inner->span;
        overlay(member->value, inner);
    }
}

// Gives each key that has no place yet the likeliest free literal: one that was held in a variable,
// or spread in.
static void fill(const Locator *l, Value *value) {
    for (size_t i = 0; i < value_count(value); i++) {
        Member *member = &value->items[i];
        if (member->key && !member->key_span.end) {
            Value *literal = best_free_literal(l, value, member->key);
            if (literal)
                overlay(value, literal);
        }
    }
    for (size_t i = 0; i < value_count(value); i++)
        fill(l, value->items[i].value);
}

void js_locate(Arena *arena, const Source *source, Value *value) {
    Locator l = {.arena = arena_child(arena), .text = source->text};
    js_scan(l.arena, source->text, 0, source->length, SCAN_CODE, &l.tokens);
    for (; l.at < l.tokens.count; l.at++)
        read_expression(&l, 0);
    fill(&l, value);
    arena_free(l.arena);
}
