#include "migrate/config/conditions.h"

#include "generate/ascii.h"

// Positions among the tokens; `end` is past the last.
typedef struct {
    size_t start, end;
} Range;

// What the value of some code depends on. A later one outweighs an earlier one.
typedef enum {
    NATURE_FIXED,  // only literals
    NATURE_VARIES, // process.env or process.platform, so the code is worth copying
    NATURE_BOUND,  // other code in its file, so it would not work if it were copied
} Nature;

// A `const` at the top of the file.
typedef struct {
    Range statement, value;
    Strings names; // several if it destructures
    Nature nature; // of its value, which can use only the constants that are declared before it
    bool is_copied;
} Constant;

static const char *text_at(const Conditions *c, size_t at) {
    if (at < c->tokens.count)
        return c->source->text + c->tokens.items[at].span.start;
    return "";
}

static bool is(const Conditions *c, size_t at, const char *word) {
    if (at >= c->tokens.count)
        return false;
    Span span = c->tokens.items[at].span;
    return span.end - span.start == strlen(word) && str_starts(text_at(c, at), word);
}

static const char *word_at(const Conditions *c, size_t at) {
    Span span = c->tokens.items[at].span;
    return str_slice(c->arena, text_at(c, at), span.end - span.start);
}

static bool is_punctuation(const Conditions *c, size_t at, const char *set) {
    return at < c->tokens.count && c->tokens.items[at].kind == TOKEN_PUNCTUATION &&
           str_has_char(set, *text_at(c, at));
}

static int depth_change(const Conditions *c, size_t at) {
    if (is_punctuation(c, at, "([{"))
        return 1;
    if (is_punctuation(c, at, ")]}"))
        return -1;
    return 0;
}

static bool reads_environment(const Conditions *c, size_t at) {
    return is(c, at, "process") && is(c, at + 1, ".") &&
           (is(c, at + 2, "env") || is(c, at + 2, "platform"));
}

// Neither a property nor a key.
static bool is_variable(const Conditions *c, size_t at) {
    bool is_property = is(c, at - 1, ".");
    bool is_key = is_punctuation(c, at - 1, "{,") && is(c, at + 1, ":");
    return c->tokens.items[at].kind == TOKEN_WORD && !is_digit(*text_at(c, at)) && !is_property &&
           !is_key;
}

static Nature nature_of_token(const Conditions *c, size_t at) {
    if (reads_environment(c, at))
        return NATURE_VARIES;
    if (c->tokens.items[at].kind == TOKEN_OTHER || c->tokens.items[at].kind == TOKEN_STRING) {
        const char *text = word_at(c, at);
        bool is_plain = !strchr(text, '\n') && (*text != '`' || !strstr(text, "${"));
        return is_plain ? NATURE_FIXED : NATURE_BOUND;
    }
    if (!is_variable(c, at))
        return NATURE_FIXED;
    const char *name = word_at(c, at);
    const Constant *constant = map_get(&c->constants, name);
    if (constant)
        return constant->nature;
    if (str_among(name, WORDS("true", "false", "null", "undefined", "typeof", "in", "Boolean",
                              "Number", "String", "JSON", "parseInt", "Infinity")))
        return NATURE_FIXED;
    return NATURE_BOUND;
}

static Nature nature_of(const Conditions *c, Range range) {
    Nature nature = NATURE_FIXED;
    for (size_t at = range.start; at < range.end && nature != NATURE_BOUND; at++) {
        Nature own = nature_of_token(c, at);
        if (own > nature)
            nature = own;
    }
    return nature;
}

// Without a semicolon, a statement ends where a line ends with a value and the next starts with
// one.
static size_t statement_end(const Conditions *c, size_t at) {
    int depth = 0;
    for (; at < c->tokens.count && (depth > 0 || !is(c, at, ";")); at++) {
        uint32_t gap = c->tokens.items[at - 1].span.end, start = c->tokens.items[at].span.start;
        bool follows_value =
            c->tokens.items[at - 1].kind != TOKEN_PUNCTUATION || is_punctuation(c, at - 1, ")]}");
        if (depth <= 0 && follows_value && c->tokens.items[at].kind == TOKEN_WORD &&
            memchr(c->source->text + gap, '\n', start - gap))
            break;
        depth += depth_change(c, at);
    }
    return at;
}

// Lines after the first lose the indentation of the line that the code starts in.
static const char *code_of(const Conditions *c, Range range) {
    const char *text = c->source->text, *start = text + c->tokens.items[range.start].span.start;
    size_t line = (size_t)(start - text);
    while (line && text[line - 1] != '\n')
        line--;
    size_t indentation = strspn(text + line, " \t");
    Buffer out = {.arena = c->arena};
    for (const char *at = start; at < text + c->tokens.items[range.end - 1].span.end; at++) {
        if (*at != '\r')
            buffer_char(&out, *at);
        if (*at != '\n')
            continue;
        size_t blanks = strspn(at + 1, " \t");
        at += blanks < indentation ? blanks : indentation;
    }
    return buffer_text(&out);
}

static const char *statement_of(const Conditions *c, const Constant *constant) {
    return str_concat(c->arena, code_of(c, constant->statement), ";", "");
}

// Reads `const NAME = ...` or `const { NAME, NAME } = ...`.
static void read_constant(Conditions *c, size_t start) {
    Constant *constant = NEW(c->arena, Constant);
    size_t at = start + 1;
    for (; at < c->tokens.count && !is(c, at, "="); at++) {
        if (c->tokens.items[at].kind == TOKEN_WORD)
            PUSH(c->arena, constant->names, word_at(c, at));
        else if (!is_punctuation(c, at, "{,}"))
            return;
    }
    if (at + 1 >= c->tokens.count)
        return;
    constant->value = (Range){.start = at + 1, .end = statement_end(c, at + 1)};
    constant->statement = (Range){.start = start, .end = constant->value.end};
    constant->nature = nature_of(c, constant->value);
    for (size_t i = 0; i < constant->names.count; i++) {
        const char *holder = map_get(c->taken, constant->names.items[i]);
        if (holder && !str_eq(holder, statement_of(c, constant)))
            constant->nature = NATURE_BOUND;
        map_put(c->arena, &c->constants, constant->names.items[i], constant);
    }
}

Conditions *conditions_read(Arena *arena, Source *source, Map *taken, Strings *statements) {
    Conditions *c = NEW(arena, Conditions);
    *c = (Conditions){.arena = arena, .source = source, .taken = taken, .statements = statements};
    if (!source || !source->evaluated || !source->text ||
        !str_search(source->text, source->length, "process"))
        return c;
    js_scan(arena, source->text, 0, source->length, SCAN_CODE, &c->tokens);
    c->kept = NEW_ARRAY(arena, bool, c->tokens.count);
    int depth = 0;
    for (size_t at = 0; at < c->tokens.count; depth += depth_change(c, at++))
        if (!depth && is(c, at, "const"))
            read_constant(c, at);
    return c;
}

static void keep(Conditions *c, Range range) {
    for (size_t at = range.start; at < range.end; at++) {
        c->kept[at] = true;
        Constant *constant = NULL;
        if (is_variable(c, at))
            constant = map_get(&c->constants, word_at(c, at));
        if (!constant || constant->is_copied)
            continue;
        constant->is_copied = true;
        keep(c, constant->value);
        const char *statement = statement_of(c, constant);
        strings_add_once(c->arena, c->statements, statement);
        for (size_t i = 0; i < constant->names.count; i++)
            map_put(c->arena, c->taken, constant->names.items[i], statement);
    }
}

static size_t token_from(const Conditions *c, uint32_t offset) {
    size_t low = 0;
    for (size_t high = c->tokens.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (c->tokens.items[middle].span.start < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool spreads_a_choice(const Conditions *c, Range literal) {
    int depth = 0;
    bool in_spread = false;
    for (size_t at = literal.start; at < literal.end; depth += depth_change(c, at++)) {
        if (depth == 1 && is_punctuation(c, at - 1, "[{,"))
            in_spread = is(c, at, "...");
        if (in_spread && nature_of_token(c, at) == NATURE_VARIES)
            return true;
    }
    return false;
}

const char *conditions_copy(Conditions *c, Span span) {
    Range range = {.start = token_from(c, span.start), .end = token_from(c, span.end)};
    if (range.start >= range.end ||
        (is_punctuation(c, range.start, "[{") && !spreads_a_choice(c, range)) ||
        nature_of(c, range) != NATURE_VARIES)
        return NULL;
    keep(c, range);
    c->is_used = true;
    return code_of(c, range);
}

Span conditions_first_lost(const Conditions *c) {
    for (size_t at = 0; at < c->tokens.count; at++)
        if (!c->kept[at] && reads_environment(c, at))
            return (Span){.start = c->tokens.items[at].span.start,
                          .end = c->tokens.items[at + 2].span.end};
    return (Span){0};
}
