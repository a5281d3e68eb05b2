#include "glob/extglob.h"

#include "base/utf8.h"
#include "glob/scan.h"

enum { MOST_GROUPS = 64, MOST_REGEX_BYTES = 16384 };

typedef struct {
    Arena *arena;
    GlobScanner scanner;
} RegexTranslator;

static const char *escape(Arena *arena, const char **at, const char *end) {
    const char *start = *at;
    utf8_next(at, end);
    const char *character = str_slice(arena, start, (size_t)(*at - start));
    if (str_has_char("\\^$.|?*+()[]{}-", *start))
        return str_concat(arena, "\\", character, "");
    return character;
}

// Where the class that opens at `at` closes, or NULL. A "]" straight after the "[" is a member.
static const char *class_end(const char *open, const char *end) {
    for (const char *at = open + 1; at < end; at++) {
        if (*at == ']' && at > open + 1)
            return at;
        if (*at == '\\')
            at++;
    }
    return NULL;
}

// NULL for a range that runs backwards, which makes the brackets literal.
static const char *translate_class(Arena *arena, const char *at, const char *end) {
    Buffer out = {.arena = arena};
    if (str_has_char("!^", *at)) {
        buffer_add(&out, "[^/");
        at++;
    } else {
        buffer_add(&out, "(?!/)[");
    }
    while (at < end) {
        if (*at == '\\')
            at++;
        const char *peek = at;
        uint32_t first = utf8_next(&peek, end);
        buffer_add(&out, escape(arena, &at, end));
        if (at + 1 < end && *at == '-') {
            at++;
            if (*at == '\\')
                at++;
            peek = at;
            if (utf8_next(&peek, end) < first)
                return NULL;
            buffer_format(&out, "-%s", escape(arena, &at, end));
        }
    }
    return str_concat(arena, buffer_text(&out), "]", "");
}

static const char *translate(RegexTranslator *translator, const char *at, const char *end,
                             const char *after, int depth);

// `after` is the expression for all that follows the group in its segment. minimatch 3 makes
// "!(a)b" a lookahead that refuses "ab", and then matches anything.
static const char *translate_group(RegexTranslator *translator, const char *at, const char *close,
                                   const char *after, int depth) {
    Strings choices = {0};
    for (const char *start = at + 2, *bar; start <= close && !translator->scanner.too_large;
         start = bar + 1) {
        bar = scan_choice_end(&translator->scanner, start, close);
        PUSH(translator->arena, choices, translate(translator, start, bar, after, depth + 1));
    }
    const char *any = strings_join(translator->arena, choices, "|");
    if (*at == '!')
        return str_format(translator->arena, "(?!(?:%s)%s)[^/]*?", any, *after ? after : "(?:$|/)");
    if (*at == '@')
        return str_format(translator->arena, "(?:%s)", any);
    return str_format(translator->arena, "(?:%s)%c", any, *at);
}

static const char *translate_simple(RegexTranslator *translator, const char **at, const char *end) {
    const char *close = scan_bracket_end(&translator->scanner, *at, end);
    if (close) {
        const char *class = translate_class(translator->arena, *at + 1, close);
        if (class) {
            *at = close + 1;
            return class;
        }
    }
    if (**at == '?') {
        ++*at;
        return "[^/]";
    }
    if (**at == '*') {
        ++*at;
        if (*at < end && **at == '*') // only the last of several stars is written
            return "";
        return "[^/]*";
    }
    if (**at == '\\' && *at + 1 < end)
        ++*at;
    return escape(translator->arena, at, end);
}

static const char *translate(RegexTranslator *translator, const char *at, const char *end,
                             const char *after, int depth) {
    Buffer out = {.arena = translator->arena};
    while (at < end && !translator->scanner.too_large) {
        const char *close = scan_group_end(&translator->scanner, at, end);
        if (close && depth < MOST_GROUPS) {
            const char *rest = translate(translator, close + 1, end, after, depth + 1);
            buffer_add(&out,
                       translate_group(translator, at, close,
                                       str_concat(translator->arena, rest, after, ""), depth));
            buffer_add(&out, rest);
            at = end;
        } else {
            translator->scanner.too_large |= close != NULL;
            buffer_add(&out, translate_simple(translator, &at, end));
        }
        translator->scanner.too_large |= out.length > MOST_REGEX_BYTES;
    }
    if (translator->scanner.too_large)
        return "";
    return buffer_text(&out);
}

const char *extglob_to_regex(Arena *arena, const char *segment) {
    RegexTranslator translator = {
        .arena = arena, .scanner = {.bracket_end = class_end, .counts_whole_range = true}};
    const char *regex = translate(&translator, segment, segment + strlen(segment), "", 0);
    if (translator.scanner.too_large)
        return NULL;
    return regex;
}

Regex *extglob_compile(Arena *arena, const char *segment) {
    const char *regex = extglob_to_regex(arena, segment);
    if (!regex)
        return NULL;
    return regex_compile(arena, str_concat(arena, "^", regex, "$"));
}
