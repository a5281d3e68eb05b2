#include "glob/extglob.h"

#include "base/bounds.h"
#include "base/utf8.h"

enum { MOST_GROUPS = 64, MOST_REGEX_BYTES = 16384 };

typedef struct {
    Arena *arena;
    bool too_large;
    size_t work; // bytes read, which unclosed brackets can make quadratic
} Translator;

static const char *escape(Arena *arena, const char **at, const char *end) {
    const char *start = *at;
    utf8_next(at, end);
    const char *character = str_slice(arena, start, (size_t)(*at - start));
    return str_concat(arena, str_has_char("\\^$.|?*+()[]{}-", *start) ? "\\" : "", character, "");
}

// Where the class that opens at `at` closes, or NULL. A "]" straight after the "[" is a member.
static const char *class_end(Translator *t, const char *at, const char *end) {
    t->work += (size_t)(end - at);
    for (const char *c = at + 1; c < end; c += *c == '\\' ? 2 : 1)
        if (*c == ']' && c > at + 1)
            return c;
    return NULL;
}

static bool opens_group(const char *at, const char *end) {
    return at + 1 < end && at[1] == '(' && str_has_char("?*+@!", *at);
}

// The first `wanted` that is outside any class and any inner group, or NULL.
static const char *find_outside(Translator *t, const char *at, const char *end, char wanted) {
    t->work += (size_t)(end - at);
    for (size_t nesting = 0; at < end && t->work < (size_t)LIMIT_GLOB_BYTES * 64; at++) {
        const char *close = *at == '[' ? class_end(t, at, end) : NULL;
        if (*at == wanted && !nesting)
            return at;
        if (close)
            at = close;
        else if (*at == '\\')
            at++;
        else if (opens_group(at, end))
            nesting++, at++;
        else if (*at == ')' && nesting)
            nesting--;
    }
    return NULL;
}

// NULL for a range that runs backwards, which makes the brackets literal.
static const char *translate_class(Arena *arena, const char *at, const char *end) {
    Buffer out = {.arena = arena};
    buffer_add(&out, str_has_char("!^", *at) ? "[^/" : "(?!/)[");
    at += str_has_char("!^", *at);
    while (at < end) {
        at += *at == '\\';
        const char *peek = at;
        uint32_t first = utf8_next(&peek, end);
        buffer_add(&out, escape(arena, &at, end));
        if (at + 1 < end && *at == '-') {
            at += at[1] == '\\' ? 2 : 1;
            peek = at;
            if (utf8_next(&peek, end) < first)
                return NULL;
            buffer_format(&out, "-%s", escape(arena, &at, end));
        }
    }
    return str_concat(arena, buffer_text(&out), "]", "");
}

static const char *translate(Translator *t, const char *at, const char *end, const char *after,
                             int depth);

// `after` is the expression for all that follows the group in its segment. "!(a)" means that
// neither "a" nor what follows it is there.
static const char *translate_group(Translator *t, const char *at, const char *close,
                                   const char *after, int depth) {
    Strings choices = {0};
    for (const char *start = at + 2, *bar; start <= close && !t->too_large; start = bar + 1) {
        bar = find_outside(t, start, close, '|');
        bar = bar ? bar : close;
        PUSH(t->arena, choices, translate(t, start, bar, after, depth + 1));
    }
    const char *any = strings_join(t->arena, choices, "|");
    if (*at == '!')
        return str_format(t->arena, "(?!(?:%s)%s)[^/]*?", any, *after ? after : "(?:$|/)");
    return str_format(t->arena, "(?:%s)%.*s", any, *at != '@', at);
}

static const char *translate_simple(Translator *t, const char **at, const char *end) {
    const char *close = **at == '[' ? class_end(t, *at, end) : NULL;
    const char *class = close ? translate_class(t->arena, *at + 1, close) : NULL;
    if (class) {
        *at = close + 1;
        return class;
    }
    if (**at == '*' || **at == '?') {
        bool repeated = **at == '*' && *at + 1 < end && (*at)[1] == '*';
        return *(*at)++ == '?' ? "[^/]" : repeated ? "" : "[^/]*";
    }
    *at += **at == '\\' && *at + 1 < end;
    return escape(t->arena, at, end);
}

static const char *translate(Translator *t, const char *at, const char *end, const char *after,
                             int depth) {
    Buffer out = {.arena = t->arena};
    while (at < end && !t->too_large) {
        const char *close = opens_group(at, end) ? find_outside(t, at + 2, end, ')') : NULL;
        if (close && depth < MOST_GROUPS) {
            const char *rest = translate(t, close + 1, end, after, depth + 1);
            buffer_add(&out,
                       translate_group(t, at, close, str_concat(t->arena, rest, after, ""), depth));
            buffer_add(&out, rest);
            at = end;
        } else {
            t->too_large |= close != NULL;
            buffer_add(&out, translate_simple(t, &at, end));
        }
        t->too_large |= out.length > MOST_REGEX_BYTES || t->work >= (size_t)LIMIT_GLOB_BYTES * 64;
    }
    return t->too_large ? "" : buffer_text(&out);
}

const char *extglob_to_regex(Arena *arena, const char *segment) {
    Translator t = {.arena = arena};
    const char *regex = translate(&t, segment, segment + strlen(segment), "", 0);
    return t.too_large ? NULL : regex;
}
