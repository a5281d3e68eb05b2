// Single tokens for libyaml. A block scalar gets an explicit indentation, and every other scalar
// double quotes: lines fold alike with any quotes or none, so the line breaks stay as they are.
#include "syntax/yaml_speller.h"

#include "base/utf8.h"
#include "syntax/refusal.h"

#include <stdlib.h>

bool yaml_refuse(Speller *s, size_t start, size_t end, const char *message, const char *help) {
    syntax_error(s->out->problem, site_at(s->source, start, end), message, help);
    return false;
}

static bool refuse_character(Speller *s, size_t start, uint32_t c) {
    Arena *arena = s->out->text.arena;
    return yaml_refuse(
        s, start, s->at,
        str_format(arena, "the invisible character U+%04X cannot stand here", (unsigned)c),
        str_format(arena, "delete it, or write \\u%04X inside double quotes", (unsigned)c));
}

static uint32_t next_character(Speller *s) {
    const char *at = s->text + s->at;
    uint32_t c = utf8_next(&at, s->text + s->source->length);
    s->at = (size_t)(at - s->text);
    return c;
}

// libyaml ends a line at these, and js-yaml does not.
static bool is_old_break(uint32_t c) {
    return c == 0x85 || c == 0x2028 || c == 0x2029;
}

static bool is_allowed(uint32_t c, bool quoted) {
    if (c < ' ')
        return c == '\t' || c == '\n' || c == '\r';
    bool printable = c < 0x7F || c == 0x85 || (c > 0x9F && c != 0xFFFE && c != 0xFFFF);
    return (printable || quoted) && !utf8_is_surrogate(c);
}

static bool copy_character(Speller *s, bool quoted) {
    Buffer *out = &s->out->text;
    size_t start = s->at;
    uint32_t c = next_character(s);
    if (!is_allowed(c, quoted))
        return refuse_character(s, start, c);
    if (c == '"' || c == '\\')
        buffer_char(out, '\\');
    if (c >= 0x7F && (is_old_break(c) || !is_allowed(c, false)))
        buffer_format(out, "\\u%04X", (unsigned)c);
    else
        buffer_write(out, s->text + start, s->at - start);
    return true;
}

// The start of the first line after `at` that is not blank.
static size_t next_filled_line(const char *text, size_t at) {
    for (at += strspn(text + at, " \t\r\n"); !yaml_is_break(text[at - 1]);)
        at--;
    return at;
}

static size_t plain_end(const char *text, size_t at, int parent, bool in_flow) {
    size_t end = at;
    for (char c; (c = text[at]) != '\0';) {
        if (yaml_is_break(c)) {
            at = next_filled_line(text, at);
            if ((int)strspn(text + at, " ") <= parent || yaml_is_document_mark(text + at))
                break;
            continue;
        }
        char next = text[at + 1];
        if ((c == ':' && (yaml_is_gap(next) || (in_flow && yaml_is_flow_mark(next)))) ||
            (c == '#' && yaml_is_gap(text[at - 1])) || (in_flow && yaml_is_flow_mark(c)))
            break;
        at++;
        end = yaml_is_gap(c) ? end : at;
    }
    return end;
}

bool yaml_spell_plain(Speller *s, int parent, bool in_flow) {
    buffer_char(&s->out->text, '"');
    for (size_t end = plain_end(s->text, s->at, parent, in_flow); s->at < end;)
        if (!copy_character(s, false))
            return false;
    buffer_char(&s->out->text, '"');
    return true;
}

// Reads \x, \u or \U with its digits, and gives the size; 0 if it is no such escape.
static size_t hex_escape(const char *at, uint32_t *character) {
    size_t digits = at[0] != '\\' ? 0 : at[1] == 'x' ? 2 : at[1] == 'u' ? 4 : at[1] == 'U' ? 8 : 0;
    char copy[9] = {0};
    for (size_t i = 0; i < digits; i++) {
        if (!str_has_char("0123456789abcdefABCDEF", at[2 + i]))
            return 0;
        copy[i] = at[2 + i];
    }
    *character = (uint32_t)strtoul(copy, NULL, 16);
    return digits ? digits + 2 : 0;
}

// JSON writes a character past U+FFFF as two escapes, which libyaml wants as one.
static bool copy_hex_escape(Speller *s) {
    size_t start = s->at;
    uint32_t c = 0, low = 0;
    s->at += hex_escape(s->text + start, &c);
    if (s->at == start) {
        syntax_bad_escape(s->out->problem, s->source, start, "YAML",
                          "write \\\\ for a backslash, or put the text in single quotes");
        return false;
    }
    size_t more = hex_escape(s->text + s->at, &low);
    if (c >> 10 == 0x36 && more && low >> 10 == 0x37) {
        c = 0x10000 + ((c & 0x3FF) << 10 | (low & 0x3FF));
        s->at += more;
    }
    if (utf8_is_surrogate(c) || c > 0x10FFFF)
        return yaml_refuse(s, start, s->at, "this escape stands for no character",
                           "write the character itself, or both halves of a surrogate pair");
    buffer_format(&s->out->text, "\\U%08X", (unsigned)c);
    return true;
}

static bool copy_escape(Speller *s) {
    char c = s->text[s->at + 1];
    if (yaml_is_break(c)) { // js-yaml drops the blank lines after it, too
        buffer_add(&s->out->text, "\\\n");
        s->at = next_filled_line(s->text, s->at + 1);
        return true;
    }
    if (!str_has_char("0abt\tnvfre \"/\\N_LP", c))
        return copy_hex_escape(s);
    buffer_write(&s->out->text, s->text + s->at, 2);
    s->at += 2;
    return true;
}

bool yaml_spell_quoted(Speller *s) {
    size_t start = s->at++;
    char quote = s->text[start];
    buffer_char(&s->out->text, '"');
    for (;;) {
        char c = s->text[s->at];
        if (!c)
            return yaml_refuse(s, start, start + 1, "this string is not closed",
                               quote == '"' ? "end it with \"" : "end it with '");
        if (c == '\'' && quote == c && s->text[s->at + 1] == c)
            s->at++;
        else if (c == quote)
            break;
        if (!(c == '\\' && quote == '"' ? copy_escape(s) : copy_character(s, true)))
            return false;
    }
    s->at++;
    buffer_char(&s->out->text, '"');
    return true;
}

// Moves past the line's end.
static void finish_line(Speller *s) {
    s->at += strcspn(s->text + s->at, "\r\n");
    s->at += str_starts(s->text + s->at, "\r\n") ? 2 : s->text[s->at] != '\0';
}

// Gives the indentation that the header asks for: 0 if it leaves that open, -1 after a problem.
static int copy_block_header(Speller *s) {
    size_t start = s->at++;
    char chomping = ' ';
    int step = 0;
    for (;; s->at++) {
        char c = s->text[s->at];
        if (chomping == ' ' && str_has_char("+-", c))
            chomping = c;
        else if (!step && str_has_char("123456789", c))
            step = c - '0';
        else
            break;
    }
    size_t blanks = strspn(s->text + s->at, " \t");
    char next = s->text[s->at + blanks];
    if (!yaml_is_gap(next) && !(blanks && next == '#')) {
        yaml_refuse(s, start, s->at, "in YAML, | and > start a block of text on the next line",
                    "put a value that starts with | or > in quotes");
        return -1;
    }
    buffer_format(&s->out->text, "%c1%c\n", s->text[start], chomping);
    finish_line(s);
    return step;
}

// As far as the first line with text is indented, or a blank line before it that is longer.
static int detect_indentation(const char *at, int least) {
    for (;; at++) {
        int spaces = (int)strspn(at, " ");
        least = spaces > least ? spaces : least;
        at += spaces;
        if (!yaml_is_break(*at))
            return least;
    }
}

static bool copy_block_line(Speller *s, size_t margin) {
    size_t start = s->at;
    while (s->text[s->at] && !yaml_is_break(s->text[s->at])) {
        size_t here = s->at;
        uint32_t c = next_character(s);
        if (!is_allowed(c, false) || is_old_break(c))
            return refuse_character(s, here, c);
    }
    buffer_repeat(&s->out->text, ' ', s->at > start ? margin : 0);
    buffer_write(&s->out->text, s->text + start, s->at - start);
    buffer_char(&s->out->text, '\n'); // js-yaml ends the last line if the file does not
    finish_line(s);
    return true;
}

bool yaml_spell_block(Speller *s, int parent, size_t margin) {
    size_t start = s->at;
    int step = copy_block_header(s);
    if (step < 0)
        return false;
    int indentation = step ? parent + step : detect_indentation(s->text + s->at, parent + 1);
    if (!indentation)
        return yaml_refuse(s, start, start + 1, "this block of text is not indented",
                           "indent the lines that belong to it");
    while (s->text[s->at]) {
        size_t spaces = strspn(s->text + s->at, " ");
        if ((int)spaces < indentation && s->text[s->at + spaces] &&
            !yaml_is_break(s->text[s->at + spaces]))
            break;
        s->at += (int)spaces < indentation ? spaces : (size_t)indentation;
        if (!copy_block_line(s, margin))
            return false;
    }
    buffer_char(&s->out->text, '#'); // a comment at the left edge ends the block for libyaml
    while (s->at > start && yaml_is_break(s->text[s->at - 1]))
        s->at--;
    return true;
}

// libyaml allows few characters in the name of an anchor, so it gets the name in hexadecimal.
bool yaml_spell_anchor(Speller *s) {
    static const char digits[] = "0123456789abcdef";
    Buffer *out = &s->out->text;
    size_t end = s->at + strcspn(s->text + s->at, " \t\r\n,[]{}");
    if (end == s->at + 1)
        return yaml_refuse(s, s->at, end, "in YAML, & and * start the name of an anchor",
                           "put a value that starts with & or * in quotes");
    for (buffer_char(out, s->text[s->at++]); s->at < end; s->at++) {
        unsigned char byte = (unsigned char)s->text[s->at];
        buffer_write(out, (char[]){digits[byte >> 4], digits[byte & 15]}, 2);
    }
    buffer_char(out, ' ');
    return true;
}

bool yaml_spell_tag(Speller *s) {
    const char *tag = s->text + s->at;
    size_t size = strcspn(tag, " \t\r\n"), known = 0;
    while (known < size && tag[known] > ' ' && tag[known] <= '~' &&
           (tag[1] == '<' || !yaml_is_flow_mark(tag[known])))
        known++;
    if (known < size)
        return yaml_refuse(s, s->at, s->at + known, "in YAML, ! starts a tag",
                           "put a value that starts with ! in quotes");
    buffer_write(&s->out->text, tag, size);
    s->at += size;
    return true;
}
