// The pass before cJSON: it checks the grammar strictly, explains mistakes, drops comments and
// finds where each key and value stands. cJSON alone does none of these.
#include "syntax/json_read.h"

#include "base/bounds.h"
#include "base/utf8.h"
#include "syntax/errors.h"
#include "syntax/number.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
    Arena *arena;
    Source *source;
    const char *text; // terminated
    size_t at;
    size_t values;
    bool has_warned; // a comment that ESLint trips over has been reported
    JsonScan *out;
    Diagnostics *diagnostics;
} JsonScanner;

static bool fail(JsonScanner *scanner, size_t start, size_t end, const char *message,
                 const char *help) {
    syntax_error(scanner->diagnostics, site_at(scanner->source, start, end), message, help);
    return false;
}

static uint32_t peek(const JsonScanner *scanner, size_t *size) {
    const char *at = scanner->text + scanner->at;
    uint32_t character = utf8_next(&at, scanner->text + scanner->source->length + 1);
    *size = (size_t)(at - scanner->text) - scanner->at;
    return character;
}

// What JavaScript takes for white space and JSON does not.
static bool is_odd_space(uint32_t c) {
    return c == '\v' || c == '\f' || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) ||
           c == 0x2028 || c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

static void warn_of_comment(JsonScanner *scanner, size_t size, const char *message,
                            const char *help) {
    if (!scanner->has_warned)
        diag_help(DIAG_WARNING(scanner->diagnostics, CODE_ESLINT_REFUSES,
                               site_at(scanner->source, scanner->at, scanner->at + size), "%s",
                               message),
                  "%s", help);
    scanner->has_warned = true;
}

static void skip_comment(JsonScanner *scanner) {
    bool block = scanner->text[scanner->at + 1] == '*';
    for (scanner->at += 2; scanner->at < scanner->source->length;) {
        const char *here = scanner->text + scanner->at;
        if ((block && str_starts(here, "*/")) || (!block && str_has_char("\r\n", *here)))
            break;
        size_t size;
        if (is_odd_space(peek(scanner, &size)))
            warn_of_comment(scanner, size,
                            "ESLint cannot read this special space, even in a comment",
                            "replace it with a plain space");
        scanner->at += size;
    }
    if (block && scanner->at < scanner->source->length)
        scanner->at += 2;
    else if (scanner->text[scanner->at] == '\r' && scanner->text[scanner->at + 1] &&
             scanner->text[scanner->at + 1] != '\n')
        warn_of_comment(scanner, 1,
                        "lines end with CR alone, so for ESLint this comment never ends",
                        "save the file with LF or CRLF line ends");
}

static char next_token(JsonScanner *scanner) {
    for (;;) {
        scanner->at += strspn(scanner->text + scanner->at, " \t\r\n");
        if (scanner->text[scanner->at] != '/' ||
            !str_has_char("/*", scanner->text[scanner->at + 1]))
            return scanner->text[scanner->at];
        skip_comment(scanner);
    }
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || str_has_char("_$-.+", text[length]))
        length++;
    return length;
}

// Names the likely cause when the next token is not the `wanted` one.
static bool unexpected(JsonScanner *scanner, const char *wanted) {
    if (scanner->at >= scanner->source->length)
        return fail(scanner, scanner->at, scanner->at,
                    str_concat(scanner->arena, "the file ends where ", wanted, " should be"),
                    "close each { and [, and each /* comment");
    size_t size, word = word_length(scanner->text + scanner->at);
    uint32_t c = peek(scanner, &size);
    size_t start = scanner->at, end = start + size;
    if (c == '\'')
        return fail(scanner, start, end, "JSON does not allow single quotes",
                    "use double quotes: \"...\"");
    if ((c >= 0x2018 && c <= 0x201F) || c == 0xAB || c == 0xBB)
        return fail(scanner, start, end, "JSON does not allow smart quotes",
                    "use straight double quotes: \"...\"");
    if (is_odd_space(c) || utf8_is_control(c) || c == 0x200B)
        return fail(scanner, start, end,
                    str_format(scanner->arena,
                               "JSON does not allow the invisible character U+%04X here",
                               (unsigned)c),
                    "delete it, or replace it with a plain space");
    if (c == '#')
        return fail(scanner, start, end, "# does not start a comment in JSON", "use // or /* */");
    if (str_starts(scanner->text + start, "module.exports") ||
        str_starts(scanner->text + start, "export "))
        return fail(scanner, start, start + word, "this is JavaScript, not JSON",
                    "rename the file to end in .js or .cjs");
    const char *help = "check the commas, colons and brackets here and on the line before";
    if (word) {
        size = word;
        help = "put keys and strings in double quotes, with commas between entries";
    }
    const char *found =
        utf8_clip(scanner->arena, str_slice(scanner->arena, scanner->text + start, size), 30);
    return fail(scanner, start, start + size,
                str_format(scanner->arena, "expected %s, found %s", wanted, found), help);
}

static long hex_escape(const char *at) {
    if (at[0] != '\\' || at[1] != 'u' || strspn(at + 2, "0123456789abcdefABCDEF") < 4)
        return -1;
    return strtol((char[]){at[2], at[3], at[4], at[5], '\0'}, NULL, 16);
}

static bool scan_escape(JsonScanner *scanner) {
    const char *at = scanner->text + scanner->at;
    long unit = hex_escape(at);
    if (unit < 0 && !str_has_char("\"\\/bfnrt", at[1])) {
        syntax_bad_escape(scanner->diagnostics, scanner->source, scanner->at, "JSON",
                          "write \\\\ for a backslash");
        return false;
    }
    size_t size = 6;
    if (unit < 0)
        size = 2;
    else if (unit >> 10 == 0x36 && hex_escape(at + 6) >> 10 == 0x37) // a surrogate pair
        size = 12;
    // cJSON would end the string at U+0000, and refuse a lone surrogate.
    if (size == 6 && (unit == 0 || utf8_is_surrogate((uint32_t)unit)))
        utf8_append(&scanner->out->clean, (uint32_t)unit);
    else
        buffer_write(&scanner->out->clean, at, size);
    scanner->at += size;
    return true;
}

static bool scan_string(JsonScanner *scanner) {
    size_t start = scanner->at++;
    buffer_char(&scanner->out->clean, '"');
    for (;;) {
        size_t from = scanner->at;
        while ((unsigned char)scanner->text[scanner->at] >= ' ' &&
               scanner->text[scanner->at] != '"' && scanner->text[scanner->at] != '\\')
            scanner->at++;
        buffer_write(&scanner->out->clean, scanner->text + from, scanner->at - from);
        char c = scanner->text[scanner->at];
        if (c == '"')
            break;
        if (c == '\\' && !scan_escape(scanner))
            return false;
        if (c == '\n' || c == '\r' || scanner->at >= scanner->source->length) {
            const char *smart =
                str_search(scanner->text + start, scanner->at - start, "\xE2\x80\x9D");
            if (!smart)
                return fail(scanner, start, scanner->at, "this string is not closed",
                            "end it with \" on the same line");
            scanner->at = (size_t)(smart - scanner->text);
            return unexpected(scanner, "\"");
        }
        if (c != '\\')
            return fail(scanner, scanner->at, scanner->at,
                        "JSON does not allow a raw control character in a string",
                        "write it as an escape, such as \\t");
    }
    buffer_char(&scanner->out->clean, scanner->text[scanner->at++]);
    return true;
}

static bool scan_number(JsonScanner *scanner) {
    const char *at = scanner->text + scanner->at, *digits = at;
    if (*digits == '-')
        digits++;
    size_t length = number_length(at);
    const char *point = memchr(at, '.', length);
    if (!length || length != word_length(at) || !isdigit((unsigned char)digits[0]) ||
        (digits[0] == '0' && isdigit((unsigned char)digits[1])) ||
        (point && !isdigit((unsigned char)point[1])))
        return fail(scanner, scanner->at, scanner->at + word_length(at),
                    "this is not a JSON number",
                    "write it like 1, -2.5 or 1e3, or put it in double quotes");
    if (length < 32) {
        buffer_write(&scanner->out->clean, at, length);
    } else { // cJSON reads only so many digits
        double number = number_parse(scanner->arena, at, length);
        if (!isinf(number))
            buffer_add(&scanner->out->clean, number_format(scanner->arena, number));
        else if (number < 0)
            buffer_add(&scanner->out->clean, "-1e999");
        else
            buffer_add(&scanner->out->clean, "1e999");
    }
    scanner->at += length;
    return true;
}

static bool scan_value(JsonScanner *scanner, int depth);

static void take(JsonScanner *scanner) {
    buffer_char(&scanner->out->clean, scanner->text[scanner->at++]);
}

static bool scan_key(JsonScanner *scanner) {
    if (next_token(scanner) != '"')
        return unexpected(scanner, "a key in double quotes");
    size_t start = scanner->at;
    if (!scan_string(scanner))
        return false;
    PUSH(scanner->arena, scanner->out->spans, (Span){(uint32_t)start, (uint32_t)scanner->at});
    if (next_token(scanner) != ':')
        return unexpected(scanner, "a colon");
    take(scanner);
    return true;
}

static bool scan_container(JsonScanner *scanner, int depth) {
    char close = scanner->text[scanner->at] == '{' ? '}' : ']';
    if (depth > LIMIT_VALUE_DEPTH) {
        syntax_too_deep(scanner->diagnostics, site_at(scanner->source, scanner->at, 0));
        return false;
    }
    take(scanner);
    while (next_token(scanner) != close) {
        if ((close == '}' && !scan_key(scanner)) || !scan_value(scanner, depth))
            return false;
        size_t end = scanner->at;
        char next = next_token(scanner);
        if (next == close)
            break;
        if (str_has_char("\"{[", next))
            return fail(scanner, end, end, "a comma is missing here",
                        "put a comma between entries");
        if (next != ',')
            return unexpected(scanner, close == '}' ? "a comma or }" : "a comma or ]");
        size_t comma = scanner->at;
        take(scanner);
        if (next_token(scanner) == close)
            return fail(scanner, comma, comma, "JSON does not allow a trailing comma",
                        "remove the comma");
    }
    take(scanner);
    return true;
}

static bool scan_word(JsonScanner *scanner) {
    const char *word = str_slice(scanner->arena, scanner->text + scanner->at,
                                 word_length(scanner->text + scanner->at));
    if (str_among(word, WORDS("Infinity", "NaN", "undefined"))) {
        const char *help = "write null, or leave the value out";
        if (str_eq(word, "Infinity"))
            help = "write 1e999, which ESLint reads as Infinity";
        return fail(scanner, scanner->at, scanner->at + strlen(word),
                    str_concat(scanner->arena, "JSON has no ", word, ""), help);
    }
    if (!str_among(word, WORDS("true", "false", "null")))
        return unexpected(scanner, "a value");
    buffer_add(&scanner->out->clean, word);
    scanner->at += strlen(word);
    return true;
}

static bool scan_value(JsonScanner *scanner, int depth) {
    char c = next_token(scanner);
    if (++scanner->values > LIMIT_VALUES) {
        syntax_too_many(scanner->diagnostics, (Site){scanner->source, NULL});
        return false;
    }
    size_t position = scanner->out->spans.count;
    PUSH(scanner->arena, scanner->out->spans, (Span){.start = (uint32_t)scanner->at});
    bool good;
    if (c == '"')
        good = scan_string(scanner);
    else if (c == '{' || c == '[')
        good = scan_container(scanner, depth + 1);
    else if (str_has_char("-+.0123456789", c))
        good = scan_number(scanner);
    else
        good = scan_word(scanner);
    scanner->out->spans.items[position].end = (uint32_t)scanner->at;
    return good;
}

bool json_scan(Arena *arena, Source *source, JsonScan *scan, Diagnostics *diagnostics) {
    *scan = (JsonScan){.clean = {.arena = arena}};
    buffer_reserve(&scan->clean, source->length);
    JsonScanner scanner = {arena, source, source->text, .out = scan, .diagnostics = diagnostics};
    next_token(&scanner);
    if (scanner.at >= source->length)
        return true; // nothing but white space and comments: no spans
    if (!scan_value(&scanner, 0))
        return false;
    next_token(&scanner);
    return scanner.at >= source->length || unexpected(&scanner, "the end of the file");
}
