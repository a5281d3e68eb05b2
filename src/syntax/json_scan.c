#include "syntax/json_scan.h"

#include "base/bounds.h"
#include "base/utf8.h"
#include "syntax/number.h"
#include "syntax/refusal.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
    Arena *arena;
    Source *source;
    const char *text; // terminated
    size_t at;
    size_t values;
    bool refused; // a comment that ESLint trips over has been reported
    JsonScan *out;
    Diagnostics *diagnostics;
} Scanner;

static bool fail(Scanner *s, size_t start, size_t end, const char *message, const char *help) {
    syntax_error(s->diagnostics, site_at(s->source, start, end), message, help);
    return false;
}

static uint32_t peek(const Scanner *s, size_t *size) {
    const char *at = s->text + s->at;
    uint32_t character = utf8_next(&at, s->text + s->source->length + 1);
    *size = (size_t)(at - s->text) - s->at;
    return character;
}

// What JavaScript takes for white space and JSON does not.
static bool is_odd_space(uint32_t c) {
    return c == '\v' || c == '\f' || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) ||
           c == 0x2028 || c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

static void refuse(Scanner *s, size_t size, const char *message, const char *help) {
    if (!s->refused)
        diag_help(DIAG_WARNING(s->diagnostics, CODE_ESLINT_REFUSES,
                               site_at(s->source, s->at, s->at + size), "%s", message),
                  "%s", help);
    s->refused = true;
}

static void skip_comment(Scanner *s) {
    bool block = s->text[s->at + 1] == '*';
    for (s->at += 2; s->at < s->source->length;) {
        const char *here = s->text + s->at;
        if (block ? str_starts(here, "*/") : str_has_char("\r\n", *here))
            break;
        size_t size;
        if (is_odd_space(peek(s, &size)))
            refuse(s, size, "ESLint cannot read this special space, even in a comment",
                   "replace it with a plain space");
        s->at += size;
    }
    if (block && s->at < s->source->length)
        s->at += 2;
    else if (s->text[s->at] == '\r' && s->text[s->at + 1] && s->text[s->at + 1] != '\n')
        refuse(s, 1, "lines end with CR alone, so for ESLint this comment never ends",
               "save the file with LF or CRLF line ends");
}

static char next_token(Scanner *s) {
    for (;;) {
        s->at += strspn(s->text + s->at, " \t\r\n");
        if (s->text[s->at] != '/' || !str_has_char("/*", s->text[s->at + 1]))
            return s->text[s->at];
        skip_comment(s);
    }
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || str_has_char("_$-.+", text[length]))
        length++;
    return length;
}

// Names the likely cause when the next token is not the `wanted` one.
static bool unexpected(Scanner *s, const char *wanted) {
    if (s->at >= s->source->length)
        return fail(s, s->at, s->at,
                    str_concat(s->arena, "the file ends where ", wanted, " should be"),
                    "close each { and [, and each /* comment");
    size_t size, word = word_length(s->text + s->at);
    uint32_t c = peek(s, &size);
    size_t start = s->at, end = start + size;
    if (c == '\'')
        return fail(s, start, end, "JSON does not allow single quotes",
                    "use double quotes: \"...\"");
    if ((c >= 0x2018 && c <= 0x201F) || c == 0xAB || c == 0xBB)
        return fail(s, start, end, "JSON does not allow smart quotes",
                    "use straight double quotes: \"...\"");
    if (is_odd_space(c) || utf8_is_control(c) || c == 0x200B)
        return fail(s, start, end,
                    str_format(s->arena, "JSON does not allow the invisible character U+%04X here",
                               (unsigned)c),
                    "delete it, or replace it with a plain space");
    if (c == '#')
        return fail(s, start, end, "# does not start a comment in JSON", "use // or /* */");
    if (str_starts(s->text + start, "module.exports") || str_starts(s->text + start, "export "))
        return fail(s, start, start + word, "this is JavaScript, not JSON",
                    "rename the file to end in .js or .cjs");
    size = word ? word : size;
    const char *found = utf8_clip(s->arena, str_slice(s->arena, s->text + start, size), 30);
    return fail(s, start, start + size,
                str_format(s->arena, "expected %s, found %s", wanted, found),
                word ? "put keys and strings in double quotes, with commas between entries"
                     : "check the commas, colons and brackets here and on the line before");
}

static long hex_escape(const char *at) {
    if (at[0] != '\\' || at[1] != 'u' || strspn(at + 2, "0123456789abcdefABCDEF") < 4)
        return -1;
    return strtol((char[]){at[2], at[3], at[4], at[5], '\0'}, NULL, 16);
}

static bool scan_escape(Scanner *s) {
    const char *at = s->text + s->at;
    long unit = hex_escape(at);
    if (unit < 0 && !str_has_char("\"\\/bfnrt", at[1])) {
        syntax_bad_escape(s->diagnostics, s->source, s->at, "JSON", "write \\\\ for a backslash");
        return false;
    }
    size_t size = unit < 0 ? 2 : unit >> 10 == 0x36 && hex_escape(at + 6) >> 10 == 0x37 ? 12 : 6;
    // cJSON would end the string at U+0000, and refuse a lone surrogate.
    if (size == 6 && (unit == 0 || utf8_is_surrogate((uint32_t)unit)))
        utf8_append(&s->out->clean, (uint32_t)unit);
    else
        buffer_write(&s->out->clean, at, size);
    s->at += size;
    return true;
}

static bool scan_string(Scanner *s) {
    size_t start = s->at++;
    buffer_char(&s->out->clean, '"');
    for (;;) {
        size_t from = s->at;
        while ((unsigned char)s->text[s->at] >= ' ' && s->text[s->at] != '"' &&
               s->text[s->at] != '\\')
            s->at++;
        buffer_write(&s->out->clean, s->text + from, s->at - from);
        char c = s->text[s->at];
        if (c == '"')
            break;
        if (c == '\\' && !scan_escape(s))
            return false;
        if (c == '\n' || c == '\r' || s->at >= s->source->length) {
            const char *smart = str_search(s->text + start, s->at - start, "\xE2\x80\x9D");
            if (!smart)
                return fail(s, start, s->at, "this string is not closed",
                            "end it with \" on the same line");
            s->at = (size_t)(smart - s->text);
            return unexpected(s, "\"");
        }
        if (c != '\\')
            return fail(s, s->at, s->at, "JSON does not allow a raw control character in a string",
                        "write it as an escape, such as \\t");
    }
    buffer_char(&s->out->clean, s->text[s->at++]);
    return true;
}

static bool scan_number(Scanner *s) {
    const char *at = s->text + s->at, *digits = at + (*at == '-');
    size_t length = number_length(at);
    const char *point = memchr(at, '.', length);
    if (!length || length != word_length(at) || !isdigit((unsigned char)digits[0]) ||
        (digits[0] == '0' && isdigit((unsigned char)digits[1])) ||
        (point && !isdigit((unsigned char)point[1])))
        return fail(s, s->at, s->at + word_length(at), "this is not a JSON number",
                    "write it like 1, -2.5 or 1e3, or put it in double quotes");
    if (length < 32) {
        buffer_write(&s->out->clean, at, length);
    } else { // cJSON reads only so many digits
        double number = number_parse(s->arena, at, length);
        buffer_add(&s->out->clean, !isinf(number) ? number_format(s->arena, number)
                                   : number < 0   ? "-1e999"
                                                  : "1e999");
    }
    s->at += length;
    return true;
}

static bool scan_value(Scanner *s, int depth);

static void take(Scanner *s) {
    buffer_char(&s->out->clean, s->text[s->at++]);
}

static bool scan_key(Scanner *s) {
    if (next_token(s) != '"')
        return unexpected(s, "a key in double quotes");
    size_t start = s->at;
    if (!scan_string(s))
        return false;
    PUSH(s->arena, s->out->spans, (Span){(uint32_t)start, (uint32_t)s->at});
    if (next_token(s) != ':')
        return unexpected(s, "a colon");
    take(s);
    return true;
}

static bool scan_container(Scanner *s, int depth) {
    char close = s->text[s->at] == '{' ? '}' : ']';
    if (depth > LIMIT_VALUE_DEPTH) {
        syntax_too_deep(s->diagnostics, site_at(s->source, s->at, 0));
        return false;
    }
    take(s);
    while (next_token(s) != close) {
        if ((close == '}' && !scan_key(s)) || !scan_value(s, depth))
            return false;
        size_t end = s->at;
        char next = next_token(s);
        if (next == close)
            break;
        if (str_has_char("\"{[", next))
            return fail(s, end, end, "a comma is missing here", "put a comma between entries");
        if (next != ',')
            return unexpected(s, close == '}' ? "a comma or }" : "a comma or ]");
        size_t comma = s->at;
        take(s);
        if (next_token(s) == close)
            return fail(s, comma, comma, "JSON does not allow a trailing comma",
                        "remove the comma");
    }
    take(s);
    return true;
}

static bool scan_word(Scanner *s) {
    const char *word = str_slice(s->arena, s->text + s->at, word_length(s->text + s->at));
    if (str_among(word, WORDS("Infinity", "NaN", "undefined")))
        return fail(s, s->at, s->at + strlen(word), str_concat(s->arena, "JSON has no ", word, ""),
                    word[0] == 'I' ? "write 1e999, which ESLint reads as Infinity"
                                   : "write null, or leave the value out");
    if (!str_among(word, WORDS("true", "false", "null")))
        return unexpected(s, "a value");
    buffer_add(&s->out->clean, word);
    s->at += strlen(word);
    return true;
}

static bool scan_value(Scanner *s, int depth) {
    char c = next_token(s);
    if (++s->values > LIMIT_VALUES) {
        syntax_too_many(s->diagnostics, (Site){s->source, NULL});
        return false;
    }
    size_t position = s->out->spans.count;
    PUSH(s->arena, s->out->spans, (Span){.start = (uint32_t)s->at});
    bool good = c == '"'                           ? scan_string(s)
                : c == '{' || c == '['             ? scan_container(s, depth + 1)
                : str_has_char("-+.0123456789", c) ? scan_number(s)
                                                   : scan_word(s);
    s->out->spans.items[position].end = (uint32_t)s->at;
    return good;
}

bool json_scan(Arena *arena, Source *source, JsonScan *scan, Diagnostics *diagnostics) {
    *scan = (JsonScan){.clean = {.arena = arena}};
    buffer_reserve(&scan->clean, source->length);
    Scanner s = {arena, source, source->text, .out = scan, .diagnostics = diagnostics};
    next_token(&s);
    if (s.at >= source->length)
        return true; // nothing but white space and comments: no spans
    if (!scan_value(&s, 0))
        return false;
    next_token(&s);
    return s.at >= source->length || unexpected(&s, "the end of the file");
}
