// Single tokens for libyaml. A block scalar gets an explicit indentation, and every other scalar
// double quotes: lines fold alike with any quotes or none, so the line breaks stay as they are.
#include "syntax/yaml_speller.h"

#include "base/utf8.h"
#include "syntax/errors.h"

#include <stdlib.h>

bool yaml_refuse(YamlSpeller *speller, size_t start, size_t end, const char *message,
                 const char *help) {
    syntax_error(speller->out->problem, site_at(speller->source, start, end), message, help);
    return false;
}

static bool refuse_character(YamlSpeller *speller, size_t start, uint32_t c) {
    Arena *arena = speller->out->text.arena;
    return yaml_refuse(
        speller, start, speller->at,
        str_format(arena, "the invisible character U+%04X cannot stand here", (unsigned)c),
        str_format(arena, "delete it, or write \\u%04X inside double quotes", (unsigned)c));
}

static uint32_t next_character(YamlSpeller *speller) {
    const char *at = speller->text + speller->at;
    uint32_t c = utf8_next(&at, speller->text + speller->source->length);
    speller->at = (size_t)(at - speller->text);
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

static bool copy_character(YamlSpeller *speller, bool quoted) {
    Buffer *out = &speller->out->text;
    size_t start = speller->at;
    uint32_t c = next_character(speller);
    if (!is_allowed(c, quoted))
        return refuse_character(speller, start, c);
    if (c == '"' || c == '\\')
        buffer_char(out, '\\');
    if (c >= 0x7F && (is_old_break(c) || !is_allowed(c, false)))
        buffer_format(out, "\\u%04X", (unsigned)c);
    else
        buffer_write(out, speller->text + start, speller->at - start);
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
        if (!yaml_is_gap(c))
            end = at;
    }
    return end;
}

bool yaml_spell_plain(YamlSpeller *speller, int parent, bool in_flow) {
    buffer_char(&speller->out->text, '"');
    for (size_t end = plain_end(speller->text, speller->at, parent, in_flow); speller->at < end;)
        if (!copy_character(speller, false))
            return false;
    buffer_char(&speller->out->text, '"');
    return true;
}

// Reads \x, \u or \U with its digits, and gives the size; 0 if it is no such escape.
static size_t hex_escape(const char *at, uint32_t *character) {
    if (at[0] != '\\')
        return 0;
    size_t digits;
    switch (at[1]) {
    case 'x': digits = 2; break;
    case 'u': digits = 4; break;
    case 'U': digits = 8; break;
    default: return 0;
    }
    char copy[9] = {0};
    for (size_t i = 0; i < digits; i++) {
        if (!str_has_char("0123456789abcdefABCDEF", at[2 + i]))
            return 0;
        copy[i] = at[2 + i];
    }
    *character = (uint32_t)strtoul(copy, NULL, 16);
    return digits + 2;
}

// JSON writes a character past U+FFFF as two escapes, which libyaml wants as one.
static bool copy_hex_escape(YamlSpeller *speller) {
    size_t start = speller->at;
    uint32_t c = 0, low = 0;
    speller->at += hex_escape(speller->text + start, &c);
    if (speller->at == start) {
        syntax_bad_escape(speller->out->problem, speller->source, start, "YAML",
                          "write \\\\ for a backslash, or put the text in single quotes");
        return false;
    }
    size_t more = hex_escape(speller->text + speller->at, &low);
    if (c >> 10 == 0x36 && more && low >> 10 == 0x37) {
        c = 0x10000 + ((c & 0x3FF) << 10 | (low & 0x3FF));
        speller->at += more;
    }
    if (utf8_is_surrogate(c) || c > 0x10FFFF)
        return yaml_refuse(speller, start, speller->at, "this escape stands for no character",
                           "write the character itself, or both halves of a surrogate pair");
    buffer_format(&speller->out->text, "\\U%08X", (unsigned)c);
    return true;
}

static bool copy_escape(YamlSpeller *speller) {
    char c = speller->text[speller->at + 1];
    if (yaml_is_break(c)) { // js-yaml drops the blank lines after it, too
        buffer_add(&speller->out->text, "\\\n");
        speller->at = next_filled_line(speller->text, speller->at + 1);
        return true;
    }
    if (!str_has_char("0abt\tnvfre \"/\\N_LP", c))
        return copy_hex_escape(speller);
    buffer_write(&speller->out->text, speller->text + speller->at, 2);
    speller->at += 2;
    return true;
}

bool yaml_spell_quoted(YamlSpeller *speller) {
    size_t start = speller->at++;
    char quote = speller->text[start];
    buffer_char(&speller->out->text, '"');
    for (;;) {
        char c = speller->text[speller->at];
        if (!c)
            return yaml_refuse(speller, start, start + 1, "this string is not closed",
                               quote == '"' ? "end it with \"" : "end it with '");
        if (c == '\'' && quote == c && speller->text[speller->at + 1] == c)
            speller->at++;
        else if (c == quote)
            break;
        bool copied;
        if (c == '\\' && quote == '"')
            copied = copy_escape(speller);
        else
            copied = copy_character(speller, true);
        if (!copied)
            return false;
    }
    speller->at++;
    buffer_char(&speller->out->text, '"');
    return true;
}

// Moves past the line's end.
static void finish_line(YamlSpeller *speller) {
    speller->at += strcspn(speller->text + speller->at, "\r\n");
    if (str_starts(speller->text + speller->at, "\r\n"))
        speller->at += 2;
    else if (speller->text[speller->at])
        speller->at++;
}

// Gives the indentation that the header asks for: 0 if it leaves that open, -1 after a problem.
static int copy_block_header(YamlSpeller *speller) {
    size_t start = speller->at++;
    char chomping = ' ';
    int step = 0;
    for (;; speller->at++) {
        char c = speller->text[speller->at];
        if (chomping == ' ' && str_has_char("+-", c))
            chomping = c;
        else if (!step && str_has_char("123456789", c))
            step = c - '0';
        else
            break;
    }
    size_t blanks = strspn(speller->text + speller->at, " \t");
    char next = speller->text[speller->at + blanks];
    if (!yaml_is_gap(next) && !(blanks && next == '#')) {
        yaml_refuse(speller, start, speller->at,
                    "in YAML, | and > start a block of text on the next line",
                    "put a value that starts with | or > in quotes");
        return -1;
    }
    buffer_format(&speller->out->text, "%c1%c\n", speller->text[start], chomping);
    finish_line(speller);
    return step;
}

// The indentation of the first line with text, or of a blank line before it that has more spaces.
static int detect_indentation(const char *at, int least) {
    for (;; at++) {
        int spaces = (int)strspn(at, " ");
        if (spaces > least)
            least = spaces;
        at += spaces;
        if (!yaml_is_break(*at))
            return least;
    }
}

static bool copy_block_line(YamlSpeller *speller, size_t margin) {
    size_t start = speller->at;
    while (speller->text[speller->at] && !yaml_is_break(speller->text[speller->at])) {
        size_t here = speller->at;
        uint32_t c = next_character(speller);
        if (!is_allowed(c, false) || is_old_break(c))
            return refuse_character(speller, here, c);
    }
    if (speller->at > start)
        buffer_repeat(&speller->out->text, ' ', margin);
    buffer_write(&speller->out->text, speller->text + start, speller->at - start);
    buffer_char(&speller->out->text, '\n'); // js-yaml ends the last line if the file does not
    finish_line(speller);
    return true;
}

bool yaml_spell_block(YamlSpeller *speller, int parent, size_t margin) {
    size_t start = speller->at;
    int step = copy_block_header(speller);
    if (step < 0)
        return false;
    int indentation = parent + step;
    if (!step)
        indentation = detect_indentation(speller->text + speller->at, parent + 1);
    if (!indentation)
        return yaml_refuse(speller, start, start + 1, "this block of text is not indented",
                           "indent the lines that belong to it");
    while (speller->text[speller->at]) {
        size_t spaces = strspn(speller->text + speller->at, " ");
        if ((int)spaces < indentation && speller->text[speller->at + spaces] &&
            !yaml_is_break(speller->text[speller->at + spaces]))
            break;
        if ((int)spaces > indentation)
            spaces = (size_t)indentation;
        speller->at += spaces;
        if (!copy_block_line(speller, margin))
            return false;
    }
    buffer_char(&speller->out->text, '#'); // a comment at the left edge ends the block for libyaml
    while (speller->at > start && yaml_is_break(speller->text[speller->at - 1]))
        speller->at--;
    return true;
}

// libyaml allows few characters in the name of an anchor, so it gets the name in hexadecimal.
bool yaml_spell_anchor(YamlSpeller *speller) {
    static const char digits[] = "0123456789abcdef";
    Buffer *out = &speller->out->text;
    size_t end = speller->at + strcspn(speller->text + speller->at, " \t\r\n,[]{}");
    if (end == speller->at + 1)
        return yaml_refuse(speller, speller->at, end,
                           "in YAML, & and * start the name of an anchor",
                           "put a value that starts with & or * in quotes");
    for (buffer_char(out, speller->text[speller->at++]); speller->at < end; speller->at++) {
        unsigned char byte = (unsigned char)speller->text[speller->at];
        buffer_write(out, (char[]){digits[byte >> 4], digits[byte & 15]}, 2);
    }
    buffer_char(out, ' ');
    return true;
}

bool yaml_spell_tag(YamlSpeller *speller) {
    const char *tag = speller->text + speller->at;
    size_t size = strcspn(tag, " \t\r\n"), known = 0;
    while (known < size && tag[known] > ' ' && tag[known] <= '~' &&
           (tag[1] == '<' || !yaml_is_flow_mark(tag[known])))
        known++;
    if (known < size)
        return yaml_refuse(speller, speller->at, speller->at + known, "in YAML, ! starts a tag",
                           "put a value that starts with ! in quotes");
    buffer_write(&speller->out->text, tag, size);
    speller->at += size;
    return true;
}
