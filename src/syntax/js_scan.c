#include "syntax/js_scan.h"

#include "base/str.h"

// Brackets past this depth are still matched, with less known about them. Templates and JSX past
// it are read as plain code.
enum { MOST_NESTING = 256 };

// What the last token lets the next one be. A slash or a "<" means different things after each.
typedef enum {
    AT_STATEMENT,  // "/" starts a regex, "{" a block
    AT_EXPRESSION, // "/" starts a regex, "{" an object
    AT_CONDITION,  // after if, while, for or with: a statement follows the parentheses
    AT_PROPERTY,   // after ".": a keyword is only a name
    AT_OPERATOR,   // after an operand: "/" divides
} Context;

typedef struct {
    Arena *arena;
    const char *text;
    size_t at, end;
    unsigned flags;
    Tokens *out;
    size_t patience; // bytes that may still be read twice, after a "<" that was not JSX
} Scanner;

static char look(const Scanner *s, size_t ahead) {
    return s->at + ahead < s->end ? s->text[s->at + ahead] : '\0';
}

static bool is_word_byte(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
           c == '$' || c == '#' || (unsigned char)c >= 0x80;
}

static bool at_line_end(const Scanner *s) {
    char c = s->text[s->at];
    return c == '\n' || c == '\r' ||
           (c == '\xE2' && look(s, 1) == '\x80' && str_has_char("\xA8\xA9", look(s, 2)));
}

static void emit(Scanner *s, TokenKind kind, size_t start) {
    s->at = s->at < s->end ? s->at : s->end;
    if (s->flags & (kind == TOKEN_COMMENT ? SCAN_COMMENTS : SCAN_CODE))
        PUSH(s->arena, *s->out, (Token){kind, {(uint32_t)start, (uint32_t)s->at}});
}

static void skip_line(Scanner *s) {
    while (s->at < s->end && !at_line_end(s))
        s->at++;
}

// Skips white space and comments, and says whether any text is left.
static bool skip_space(Scanner *s) {
    while (s->at < s->end) {
        size_t start = s->at;
        char c = s->text[start];
        if ((unsigned char)c <= ' ') {
            s->at++;
        } else if (c == '/' && look(s, 1) == '/') {
            skip_line(s);
            emit(s, TOKEN_COMMENT, start);
        } else if (c == '/' && look(s, 1) == '*') {
            const char *close = str_search(s->text + start + 2, s->end - start - 2, "*/");
            s->at = close ? (size_t)(close - s->text) + 2 : s->end;
            emit(s, TOKEN_COMMENT, start);
        } else {
            return true;
        }
    }
    return false;
}

static void skip_string(Scanner *s) {
    char quote = s->text[s->at++];
    while (s->at < s->end) {
        char c = s->text[s->at++];
        if (c == quote || c == '\n')
            return;
        if (c == '\\')
            s->at += look(s, 0) == '\r' && look(s, 1) == '\n' ? 2 : 1;
    }
}

static bool give_up(Scanner *s, size_t start) {
    size_t wasted = s->at - start;
    s->patience -= wasted < s->patience ? wasted : s->patience;
    s->at = start;
    return false;
}

static bool skip_regex(Scanner *s) {
    size_t start = s->at++;
    for (bool in_class = false; s->at < s->end && !at_line_end(s);) {
        char c = s->text[s->at++];
        if (c == '/' && !in_class) {
            while (is_word_byte(look(s, 0)))
                s->at++;
            return true;
        }
        in_class = c == '[' || (in_class && c != ']');
        s->at += c == '\\';
    }
    return give_up(s, start);
}

static bool scan_code(Scanner *s, int depth);

static void skip_template(Scanner *s, int depth) {
    for (s->at++; s->at < s->end;) {
        char c = s->text[s->at++];
        if (c == '`')
            return;
        if (c == '\\') {
            s->at++;
        } else if (c == '$' && look(s, 0) == '{') {
            s->at++;
            scan_code(s, depth + 1);
        }
    }
}

static size_t skip_jsx_name(Scanner *s) {
    size_t start = s->at;
    while (is_word_byte(look(s, 0)) || str_has_char("-.:", look(s, 0)))
        s->at++;
    return s->at - start;
}

static bool skip_type_arguments(Scanner *s) {
    for (size_t open = 0; skip_space(s);) {
        char c = s->text[s->at];
        if (c == '"' || c == '\'') {
            skip_string(s);
            continue;
        }
        s->at += c == '=' && look(s, 1) == '>' ? 2 : 1;
        open += c == '<';
        if (c == '>' && --open == 0)
            return true;
    }
    return false;
}

static bool skip_element(Scanner *s, int depth);

// Stops before the tag's ">" or "/>".
static bool skip_attributes(Scanner *s, int depth) {
    for (bool is_value = false; skip_space(s);) {
        char c = s->text[s->at];
        if (c == '/' || c == '>')
            return true;
        if (c == '{') {
            s->at++;
            if (!scan_code(s, depth + 1))
                return false;
        } else if (is_value && (c == '"' || c == '\'')) { // these strings have no escapes
            const char *close = memchr(s->text + s->at + 1, c, s->end - s->at - 1);
            s->at = close ? (size_t)(close - s->text) + 1 : s->end;
        } else if (c == '<') {
            if (!(is_value ? skip_element(s, depth + 1) : skip_type_arguments(s)))
                return false;
        } else if (c == '=') {
            s->at++;
        } else if (!skip_jsx_name(s)) {
            return false;
        }
        is_value = c == '=';
    }
    return false;
}

static bool skip_closing_tag(Scanner *s, const char *name, size_t length) {
    s->at += 2;
    skip_space(s);
    const char *closing = s->text + s->at;
    if (skip_jsx_name(s) != length || memcmp(name, closing, length) != 0 || !skip_space(s))
        return false;
    return s->text[s->at++] == '>';
}

// False when this is not JSX after all, as in the generic function `<T>(x: T) => x`.
static bool skip_element(Scanner *s, int depth) {
    s->at++;
    if (depth > MOST_NESTING || !skip_space(s))
        return false;
    const char *name = s->text + s->at;
    size_t length = skip_jsx_name(s);
    if ((!length && look(s, 0) != '>') || !skip_attributes(s, depth))
        return false;
    if (s->text[s->at++] == '/')
        return skip_space(s) && s->text[s->at++] == '>';
    while (s->at < s->end) {
        char c = s->text[s->at];
        if (c == '<' && look(s, 1) == '/')
            return skip_closing_tag(s, name, length);
        if (c == '>' || c == '}' || (c == '<' && !skip_element(s, depth + 1)))
            return false;
        s->at += c != '<';
        if (c == '{' && !scan_code(s, depth + 1))
            return false;
    }
    return false;
}

static bool try_element(Scanner *s, int depth) {
    size_t start = s->at, tokens = s->out->count;
    if (skip_element(s, depth))
        return true;
    s->out->count = tokens;
    return give_up(s, start);
}

static Context after_word(const char *word, size_t length, Context before) {
    static const struct {
        const char *words;
        Context next;
    } keywords[] = {
        {" if while for with ", AT_CONDITION},
        {" else do try finally ", AT_STATEMENT},
        {" return typeof instanceof in of new delete void throw case yield await default extends ",
         AT_EXPRESSION},
    };
    char padded[16] = " ";
    if (before == AT_PROPERTY || length < 2 || length > 10)
        return AT_OPERATOR;
    memcpy(padded + 1, word, length);
    padded[length + 1] = ' ';
    if (before == AT_CONDITION && str_eq(padded, " await "))
        return AT_CONDITION;
    if (before != AT_OPERATOR && str_eq(padded, " of "))
        return AT_OPERATOR; // a variable of that name
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (strstr(keywords[i].words, padded))
            return keywords[i].next;
    return AT_OPERATOR;
}

// The brackets that are open, and what follows each when it closes.
typedef struct {
    unsigned char after[MOST_NESTING];
    size_t count, braces;
} Brackets;

static Context after_bracket(Brackets *open, char c, Context before) {
    if (c == '(' || c == '[' || c == '{') {
        bool statement = c == '{' ? before != AT_EXPRESSION : c == '(' && before == AT_CONDITION;
        if (open->count < MOST_NESTING)
            open->after[open->count] = statement ? AT_STATEMENT : AT_OPERATOR;
        open->count++;
        open->braces += c == '{';
        return c == '{' && statement ? AT_STATEMENT : AT_EXPRESSION;
    }
    open->braces -= c == '}' && open->braces;
    if (!open->count || --open->count >= MOST_NESTING)
        return AT_OPERATOR;
    return (Context)open->after[open->count];
}

static Context scan_punctuation(Scanner *s, Brackets *open, Context before) {
    char c = s->text[s->at++], next = look(s, 0);
    if (str_has_char("()[]{}", c))
        return after_bracket(open, c, before);
    if (c == next && str_has_char("+-<", c)) {
        s->at++;
        return c != '<' && before == AT_OPERATOR ? AT_OPERATOR : AT_EXPRESSION;
    }
    if (c == '.' && next == '.') {
        s->at += 2;
        return AT_EXPRESSION;
    }
    if (c == '.')
        return AT_PROPERTY;
    if (c == ';' || (c == '=' && next == '>')) {
        s->at += c == '=';
        return AT_STATEMENT;
    }
    bool asserts_non_null =
        c == '!' && next != '=' && before == AT_OPERATOR && (unsigned char)s->text[s->at - 2] > ' ';
    return asserts_non_null ? AT_OPERATOR : AT_EXPRESSION;
}

static bool skip_literal(Scanner *s, Context context, int depth) {
    char c = s->text[s->at];
    if (c == '`' && depth <= MOST_NESTING) {
        skip_template(s, depth);
        return true;
    }
    if (context == AT_OPERATOR || context == AT_PROPERTY || !s->patience)
        return false;
    return c == '/' ? skip_regex(s) : c == '<' && (s->flags & SCAN_JSX) && try_element(s, depth);
}

// Below the top level, this stops after the "}" that ends the embedded code, and returns true.
static bool scan_code(Scanner *s, int depth) {
    Brackets open;
    open.count = open.braces = 0;
    for (Context context = depth ? AT_EXPRESSION : AT_STATEMENT; skip_space(s);) {
        size_t start = s->at;
        char c = s->text[start];
        TokenKind kind = TOKEN_OTHER;
        Context next = AT_OPERATOR;
        if (is_word_byte(c)) {
            while (is_word_byte(look(s, 0)) || (c >= '0' && c <= '9' && look(s, 0) == '.'))
                s->at++;
            kind = TOKEN_WORD;
            next = after_word(s->text + start, s->at - start, context);
        } else if (c == '"' || c == '\'') {
            skip_string(s);
            kind = TOKEN_STRING;
        } else if (c == '}' && depth && !open.braces) {
            s->at++;
            return true;
        } else if (!skip_literal(s, context, depth)) {
            kind = TOKEN_PUNCTUATION;
            next = scan_punctuation(s, &open, context);
        }
        context = next;
        if (!depth)
            emit(s, kind, start);
    }
    return false;
}

void js_scan(Arena *arena, const char *text, size_t start, size_t end, unsigned flags,
             Tokens *out) {
    Scanner s = {arena, text, start, end, flags, out, .patience = 16 * (end - start) + 4096};
    if (look(&s, 0) == '\xEF' && look(&s, 1) == '\xBB' && look(&s, 2) == '\xBF')
        s.at += 3;
    if (look(&s, 0) == '#' && look(&s, 1) == '!')
        skip_line(&s);
    scan_code(&s, 0);
}
