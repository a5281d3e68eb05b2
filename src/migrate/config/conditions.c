#include "migrate/config/conditions.h"

#include "generate/ascii.h"

// Positions among the tokens; `end` is past the last.
typedef struct {
    size_t start, end;
} TokenRange;

// What the value of some code depends on. A later one outweighs an earlier one.
typedef enum {
    DEPENDS_ON_NOTHING,     // only literals
    DEPENDS_ON_ENVIRONMENT, // process.env or process.platform, so the code is worth copying
    DEPENDS_ON_FILE,        // other code in its file, so it would not work if it were copied
} Dependence;

// A `const` at the top of the file.
typedef struct {
    TokenRange statement, value;
    Strings names; // several if it destructures
    Dependence
        dependence; // of its value, which can use only the constants that are declared before it
    bool is_copied;
} Constant;

static const char *text_at(const Conditions *conditions, size_t at) {
    if (at < conditions->tokens.count)
        return conditions->source->text + conditions->tokens.items[at].span.start;
    return "";
}

static bool is_token(const Conditions *conditions, size_t at, const char *word) {
    if (at >= conditions->tokens.count)
        return false;
    Span span = conditions->tokens.items[at].span;
    return span.end - span.start == strlen(word) && str_starts(text_at(conditions, at), word);
}

static const char *word_at(const Conditions *conditions, size_t at) {
    Span span = conditions->tokens.items[at].span;
    return str_slice(conditions->arena, text_at(conditions, at), span.end - span.start);
}

static bool is_punctuation(const Conditions *conditions, size_t at, const char *set) {
    return at < conditions->tokens.count &&
           conditions->tokens.items[at].kind == TOKEN_PUNCTUATION &&
           str_has_char(set, *text_at(conditions, at));
}

static int depth_change(const Conditions *conditions, size_t at) {
    if (is_punctuation(conditions, at, "([{"))
        return 1;
    if (is_punctuation(conditions, at, ")]}"))
        return -1;
    return 0;
}

static bool reads_environment(const Conditions *conditions, size_t at) {
    return is_token(conditions, at, "process") && is_token(conditions, at + 1, ".") &&
           (is_token(conditions, at + 2, "env") || is_token(conditions, at + 2, "platform"));
}

// Neither a property nor a key.
static bool is_variable(const Conditions *conditions, size_t at) {
    bool is_property = is_token(conditions, at - 1, ".");
    bool is_key = is_punctuation(conditions, at - 1, "{,") && is_token(conditions, at + 1, ":");
    return conditions->tokens.items[at].kind == TOKEN_WORD && !is_digit(*text_at(conditions, at)) &&
           !is_property && !is_key;
}

static Dependence dependence_of_token(const Conditions *conditions, size_t at) {
    if (reads_environment(conditions, at))
        return DEPENDS_ON_ENVIRONMENT;
    if (conditions->tokens.items[at].kind == TOKEN_OTHER ||
        conditions->tokens.items[at].kind == TOKEN_STRING) {
        const char *text = word_at(conditions, at);
        bool is_plain = !strchr(text, '\n') && (*text != '`' || !strstr(text, "${"));
        return is_plain ? DEPENDS_ON_NOTHING : DEPENDS_ON_FILE;
    }
    if (!is_variable(conditions, at))
        return DEPENDS_ON_NOTHING;
    const char *name = word_at(conditions, at);
    const Constant *constant = map_get(&conditions->constants, name);
    if (constant)
        return constant->dependence;
    if (str_among(name, WORDS("true", "false", "null", "undefined", "typeof", "in", "Boolean",
                              "Number", "String", "JSON", "parseInt", "Infinity")))
        return DEPENDS_ON_NOTHING;
    return DEPENDS_ON_FILE;
}

static Dependence dependence_of(const Conditions *conditions, TokenRange range) {
    Dependence dependence = DEPENDS_ON_NOTHING;
    for (size_t at = range.start; at < range.end && dependence != DEPENDS_ON_FILE; at++) {
        Dependence own = dependence_of_token(conditions, at);
        if (own > dependence)
            dependence = own;
    }
    return dependence;
}

// Without a semicolon, a statement ends where a line ends with a value and the next starts with
// one.
static size_t statement_end(const Conditions *conditions, size_t at) {
    int depth = 0;
    for (; at < conditions->tokens.count && (depth > 0 || !is_token(conditions, at, ";")); at++) {
        uint32_t gap = conditions->tokens.items[at - 1].span.end,
                 start = conditions->tokens.items[at].span.start;
        bool follows_value = conditions->tokens.items[at - 1].kind != TOKEN_PUNCTUATION ||
                             is_punctuation(conditions, at - 1, ")]}");
        if (depth <= 0 && follows_value && conditions->tokens.items[at].kind == TOKEN_WORD &&
            memchr(conditions->source->text + gap, '\n', start - gap))
            break;
        depth += depth_change(conditions, at);
    }
    return at;
}

// Lines after the first lose the indentation of the line that the code starts in.
static const char *code_of(const Conditions *conditions, TokenRange range) {
    const char *text = conditions->source->text,
               *start = text + conditions->tokens.items[range.start].span.start;
    size_t line = (size_t)(start - text);
    while (line && text[line - 1] != '\n')
        line--;
    size_t indentation = strspn(text + line, " \t");
    Buffer out = {.arena = conditions->arena};
    for (const char *at = start; at < text + conditions->tokens.items[range.end - 1].span.end;
         at++) {
        if (*at != '\r')
            buffer_char(&out, *at);
        if (*at != '\n')
            continue;
        size_t blanks = strspn(at + 1, " \t");
        at += blanks < indentation ? blanks : indentation;
    }
    return buffer_text(&out);
}

static const char *statement_of(const Conditions *conditions, const Constant *constant) {
    return str_concat(conditions->arena, code_of(conditions, constant->statement), ";", "");
}

// Reads `const NAME = ...` or `const { NAME, NAME } = ...`.
static void read_constant(Conditions *conditions, size_t start) {
    Constant *constant = NEW(conditions->arena, Constant);
    size_t at = start + 1;
    for (; at < conditions->tokens.count && !is_token(conditions, at, "="); at++) {
        if (conditions->tokens.items[at].kind == TOKEN_WORD)
            PUSH(conditions->arena, constant->names, word_at(conditions, at));
        else if (!is_punctuation(conditions, at, "{,}"))
            return;
    }
    if (at + 1 >= conditions->tokens.count)
        return;
    constant->value = (TokenRange){.start = at + 1, .end = statement_end(conditions, at + 1)};
    constant->statement = (TokenRange){.start = start, .end = constant->value.end};
    constant->dependence = dependence_of(conditions, constant->value);
    for (size_t i = 0; i < constant->names.count; i++) {
        const char *holder = map_get(conditions->names, constant->names.items[i]);
        if (holder && !str_eq(holder, statement_of(conditions, constant)))
            constant->dependence = DEPENDS_ON_FILE;
        map_put(conditions->arena, &conditions->constants, constant->names.items[i], constant);
    }
}

Conditions *conditions_read(Arena *arena, Source *source, Map *names, Strings *statements) {
    Conditions *conditions = NEW(arena, Conditions);
    *conditions =
        (Conditions){.arena = arena, .source = source, .names = names, .statements = statements};
    if (!source || !source->evaluated || !source->text ||
        !str_search(source->text, source->length, "process"))
        return conditions;
    js_scan(arena, source->text, 0, source->length, SCAN_CODE, &conditions->tokens);
    conditions->kept = NEW_ARRAY(arena, bool, conditions->tokens.count);
    int depth = 0;
    for (size_t at = 0; at < conditions->tokens.count; depth += depth_change(conditions, at++))
        if (!depth && is_token(conditions, at, "const"))
            read_constant(conditions, at);
    return conditions;
}

static void keep(Conditions *conditions, TokenRange range) {
    for (size_t at = range.start; at < range.end; at++) {
        conditions->kept[at] = true;
        Constant *constant = NULL;
        if (is_variable(conditions, at))
            constant = map_get(&conditions->constants, word_at(conditions, at));
        if (!constant || constant->is_copied)
            continue;
        constant->is_copied = true;
        keep(conditions, constant->value);
        const char *statement = statement_of(conditions, constant);
        strings_add_once(conditions->arena, conditions->statements, statement);
        for (size_t i = 0; i < constant->names.count; i++)
            map_put(conditions->arena, conditions->names, constant->names.items[i], statement);
    }
}

static size_t token_from(const Conditions *conditions, uint32_t offset) {
    size_t low = 0;
    for (size_t high = conditions->tokens.count; low < high;) {
        size_t middle = (low + high) / 2;
        if (conditions->tokens.items[middle].span.start < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool spreads_a_choice(const Conditions *conditions, TokenRange literal) {
    int depth = 0;
    bool in_spread = false;
    for (size_t at = literal.start; at < literal.end; depth += depth_change(conditions, at++)) {
        if (depth == 1 && is_punctuation(conditions, at - 1, "[{,"))
            in_spread = is_token(conditions, at, "...");
        if (in_spread && dependence_of_token(conditions, at) == DEPENDS_ON_ENVIRONMENT)
            return true;
    }
    return false;
}

const char *conditions_copy(Conditions *conditions, Span span) {
    TokenRange range = {.start = token_from(conditions, span.start),
                        .end = token_from(conditions, span.end)};
    if (range.start >= range.end ||
        (is_punctuation(conditions, range.start, "[{") && !spreads_a_choice(conditions, range)) ||
        dependence_of(conditions, range) != DEPENDS_ON_ENVIRONMENT)
        return NULL;
    keep(conditions, range);
    conditions->is_used = true;
    return code_of(conditions, range);
}

Span conditions_first_lost(const Conditions *conditions) {
    for (size_t at = 0; at < conditions->tokens.count; at++)
        if (!conditions->kept[at] && reads_environment(conditions, at))
            return (Span){.start = conditions->tokens.items[at].span.start,
                          .end = conditions->tokens.items[at + 2].span.end};
    return (Span){0};
}
