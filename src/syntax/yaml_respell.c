#include "syntax/yaml_respell.h"

#include "base/bounds.h"
#include "syntax/refusal.h"
#include "syntax/yaml_speller.h"

// No file within the limit of values needs more, unless it is mostly anchors and tags.
enum { MOST_TOKENS = 6 * LIMIT_VALUES };

// What the token before was, as far as it decides what the next one is.
typedef enum {
    AFTER_OTHER,
    AFTER_NODE,
    AFTER_PROPERTY,
    AFTER_DASH,
    AFTER_QUESTION_MARK,
    AFTER_FLOW_START
} After;

typedef struct {
    Speller s;
    Arena *arena;
    size_t line;       // where the current line starts
    bool first;        // no token has been taken on it
    bool tabbed;       // it has a tab between tokens, or before them
    After after;       // the last token
    size_t flow;       // the number of open [ and {
    LIST(int) columns; // of the open block collections, after that of the document's margin
    bool at_entry;     // outside brackets, the next token could start a key
    size_t entry;      // where the last such token was
    bool entry_tabbed; // whether a tab came before it
} Lexer;

static char peek(const Lexer *l, size_t ahead) {
    return l->s.text[l->s.at + ahead];
}

static int indentation(const Lexer *l) {
    return (int)strspn(l->s.text + l->line, " ");
}

// Drops comments and blank lines. Tabs become spaces, but add nothing to the indentation.
static void skip_space(Lexer *l) {
    Speller *s = &l->s;
    size_t start = s->at;
    for (char c; (c = peek(l, 0)) == '#' || (c && yaml_is_gap(c));) {
        s->at += c == '#' ? strcspn(s->text + s->at, "\r\n") : 1;
        l->tabbed |= c == '\t';
        if (yaml_is_break(c))
            l->line = s->at, l->first = l->at_entry = true, l->tabbed = false;
    }
    if (l->first)
        buffer_char(&s->out->text, '\n');
    buffer_repeat(&s->out->text, ' ', l->first ? (size_t)indentation(l) : s->at - start);
}

static bool refuse_here(Lexer *l, size_t size, const char *message, const char *help) {
    return yaml_refuse(&l->s, l->s.at, l->s.at + size, message, help);
}

static bool refuse_tab(Lexer *l) {
    size_t tab = l->line + strcspn(l->s.text + l->line, "\t");
    l->s.out->tab_indented = tab == l->line + (size_t)indentation(l);
    return yaml_refuse(&l->s, tab, tab + 1, "YAML does not allow a tab before a key or a list's -",
                       "replace the tab with spaces");
}

static bool copy(Lexer *l, size_t size, After after) {
    buffer_write(&l->s.out->text, l->s.text + l->s.at, size);
    l->s.at += size;
    l->after = after;
    return true;
}

// Whether the line starts with a key's anchor after a waiting tag, or the other way round. js-yaml
// gives both to one value.
static bool mixes_properties(const Lexer *l) {
    const char *text = l->s.text + l->s.at, *rest = text + strcspn(text, " \t\r\n");
    rest += strspn(rest, " \t");
    if (l->after != AFTER_PROPERTY || !str_has_char("&!", *text) || !*rest ||
        str_has_char("#\r\n", *rest))
        return false;
    const Respelling *out = l->s.out;
    for (size_t i = out->tokens.count; i-- > 0 && i + 2 >= out->tokens.count;) {
        char start = l->s.text[out->tokens.items[i].written.start];
        if (start == *text || !str_has_char("&!", start))
            return start != *text;
    }
    return true;
}

// Closes the block collections that the line's first token is outside of.
static bool start_line(Lexer *l) {
    int column = indentation(l), inner = LAST(l->columns);
    while (l->columns.count > 1 && LAST(l->columns) > column)
        l->columns.count--;
    if (l->tabbed && column <= LAST(l->columns))
        return refuse_tab(l);
    if (l->columns.count == 1 && column <= LAST(l->columns))
        return refuse_here(l, 1, "this line is indented less than the first one",
                           "start the keys of the top level in one column");
    if (mixes_properties(l))
        return refuse_here(l, 1, "ESLint takes this anchor or tag together with the one before it",
                           "remove one of them, and put text that starts with & or ! in quotes");
    if (l->after == AFTER_DASH && column < inner && peek(l, 0) == '-' && yaml_is_gap(peek(l, 1)))
        return refuse_here(l, 1, "ESLint puts this entry into the inner list, after its empty -",
                           "remove the empty entry before it, or write null there");
    // js-yaml would drop the anchor or the tag.
    if ((column <= LAST(l->columns) || l->after == AFTER_PROPERTY) &&
        str_has_char("|>", peek(l, 0)))
        return refuse_here(l, 1, "this block of text is cut off from what comes before it",
                           "move its first line to the end of the line before");
    return true;
}

// Between brackets, js-yaml minds the indentation only after an anchor or a tag.
static bool start_flow_line(Lexer *l) {
    bool ends_node =
        str_has_char(",]}", peek(l, 0)) || (peek(l, 0) == ':' && yaml_is_gap(peek(l, 1)));
    if (l->after != AFTER_PROPERTY || ends_node || indentation(l) > LAST(l->columns) + 1)
        return true;
    return refuse_here(l, 1, "this value is cut off from its anchor or tag", "indent it further");
}

// Outside brackets, "- ", "? " and ": " each open a collection or go on with one.
static bool take_block_indicator(Lexer *l) {
    char c = peek(l, 0);
    bool after_key = c == ':' && !l->at_entry;
    if (l->entry_tabbed)
        return refuse_tab(l);
    if (l->entry >= l->line && (int)(l->entry - l->line) > LAST(l->columns))
        PUSH(l->arena, l->columns, (int)(l->entry - l->line));
    if (after_key)
        LAST(l->s.out->tokens).merges = true;
    return copy(l, 1, c == '-' ? AFTER_DASH : c == '?' ? AFTER_QUESTION_MARK : AFTER_OTHER);
}

static bool take_flow_indicator(Lexer *l) {
    char c = peek(l, 0);
    bool opens = c == '[' || c == '{', closes = c == ']' || c == '}';
    // libyaml has no empty keys in brackets.
    if (l->flow && !opens && c != '?' &&
        (l->after == AFTER_QUESTION_MARK || (c == ':' && l->after == AFTER_FLOW_START)))
        buffer_add(&l->s.out->text, "\"null\"");
    l->flow += opens;
    l->flow -= closes && l->flow;
    return copy(l, 1,
                closes     ? AFTER_NODE
                : c == '?' ? AFTER_QUESTION_MARK
                : c == ':' ? AFTER_OTHER
                           : AFTER_FLOW_START);
}

static bool take_property(Lexer *l) {
    l->after = peek(l, 0) == '*' ? AFTER_NODE : AFTER_PROPERTY;
    return peek(l, 0) == '!' ? yaml_spell_tag(&l->s) : yaml_spell_anchor(&l->s);
}

static bool take_scalar(Lexer *l, YamlToken *token) {
    char c = peek(l, 0);
    int parent = LAST(l->columns);
    l->after = AFTER_NODE;
    if (c == '"' || c == '\'')
        return yaml_spell_quoted(&l->s);
    if (!l->flow && (c == '|' || c == '>'))
        return yaml_spell_block(&l->s, parent, l->columns.count > 1 ? (size_t)parent + 1 : 1);
    bool alone = yaml_is_gap(peek(l, 1)) || (l->flow && yaml_is_flow_mark(peek(l, 1)));
    if (c == '-' && yaml_is_gap(peek(l, 1)))
        return refuse_here(l, 1, "a list with - cannot start inside brackets",
                           "close each [ and { before this line, or put the - in quotes");
    if (str_has_char("|>%@`", c) || (alone && str_has_char("-?", c)))
        return refuse_here(
            l, 1, str_format(l->arena, "in YAML, text without quotes cannot start with %c", c),
            "put the key or value in quotes");
    token->plain = true;
    token->merges = l->flow > 0;
    return yaml_spell_plain(&l->s, parent, l->flow > 0);
}

static bool is_flow_indicator(const Lexer *l) {
    char c = peek(l, 0);
    if (!l->flow || (c != ':' && c != '?'))
        return yaml_is_flow_mark(c);
    return yaml_is_gap(peek(l, 1)) ||
           (c == ':' && (l->after == AFTER_NODE || yaml_is_flow_mark(peek(l, 1))));
}

static bool take_token(Lexer *l) {
    Respelling *out = l->s.out;
    YamlToken token = {.spelled.start = (uint32_t)out->text.length,
                       .written.start = (uint32_t)l->s.at,
                       .first = l->first};
    char c = peek(l, 0);
    if (!l->flow && l->at_entry)
        l->entry = l->s.at, l->entry_tabbed = l->tabbed;
    bool indicator = !l->flow && str_has_char("-?:", c) && yaml_is_gap(peek(l, 1));
    bool taken = indicator                ? take_block_indicator(l)
                 : is_flow_indicator(l)   ? take_flow_indicator(l)
                 : str_has_char("&*!", c) ? take_property(l)
                                          : take_scalar(l, &token);
    if (!taken) {
        buffer_truncate(&out->text, token.spelled.start);
        return false;
    }
    l->at_entry &= indicator;
    l->first = false;
    token.spelled.end = (uint32_t)out->text.length;
    token.written.end = (uint32_t)l->s.at;
    PUSH(l->arena, out->tokens, token);
    if (out->tokens.count > MOST_TOKENS)
        syntax_too_many(out->problem, (Site){.source = l->s.source});
    return out->tokens.count <= MOST_TOKENS;
}

// js-yaml takes any version 1.x once, and passes over directives that it does not know.
static bool take_directive(Lexer *l, bool *has_version) {
    const char *text = l->s.text + l->s.at;
    size_t size = strcspn(text, "\r\n");
    if (str_starts(text, "%YAML") && yaml_is_gap(text[5])) {
        const char *version = text + 5 + strspn(text + 5, " \t");
        size_t digits = str_starts(version, "1.") ? strspn(version + 2, "0123456789") : 0;
        const char *rest = digits ? version + 2 + digits : version;
        if (*has_version || !digits || !yaml_is_gap(*rest) ||
            !str_has_char("#\r\n", rest[strspn(rest, " \t")]))
            return refuse_here(l, size, "ESLint cannot use this %YAML line", "remove the line");
        *has_version = true;
    }
    if (str_starts(text, "%TAG") && yaml_is_gap(text[4]))
        return copy(l, size, AFTER_OTHER);
    l->s.at += size;
    return !yaml_is_gap(text[1]) || refuse_here(l, 0, "this % names no directive", "remove it");
}

// Takes the directives and the --- before the document.
static bool take_opening(Lexer *l) {
    bool has_version = false, has_directives = false;
    for (skip_space(l); peek(l, 0) == '%' && !indentation(l); skip_space(l)) {
        has_directives = true;
        if (!take_directive(l, &has_version))
            return false;
    }
    if (indentation(l) || !str_starts(l->s.text + l->s.at, "---"))
        return !has_directives || refuse_here(l, 0, "a line with --- must follow the % lines above",
                                              "add it, or put a key that starts with % in quotes");
    buffer_add(&l->s.out->text, "---\n   "); // js-yaml lets a mapping start on the same line
    l->s.at += 3;
    l->first = false;
    skip_space(l);
    return true;
}

static void take_ending(Lexer *l) {
    if (peek(l, 0) == '.') {
        l->s.at += 3;
        skip_space(l);
    }
    if (peek(l, 0))
        refuse_here(l, strcspn(l->s.text + l->s.at, " \t\r\n"),
                    "a second YAML document starts here",
                    "a config is one document: remove the --- or ... line, or what follows it");
}

static void take_document(Lexer *l) {
    PUSH(l->arena, l->columns, indentation(l) - 1);
    for (; peek(l, 0); skip_space(l)) {
        if (l->s.at == l->line && yaml_is_document_mark(l->s.text + l->line)) {
            take_ending(l);
            return;
        }
        if ((l->first && !(l->flow ? start_flow_line(l) : start_line(l))) || !take_token(l))
            return;
    }
}

Respelling yaml_respell(Arena *arena, Source *source, const char *text) {
    Respelling out = {.text = {.arena = arena}, .problem = diagnostics_new(arena)};
    size_t start = str_starts(text, "\xEF\xBB\xBF") ? 3 : 0, zero = strlen(text);
    Lexer l = {.s = {.source = source, .text = text, .at = start, .out = &out},
               .arena = arena,
               .line = start,
               .first = true,
               .at_entry = true};
    buffer_reserve(&out.text, source->length + source->length / 4);
    if (zero < source->length)
        yaml_refuse(&l.s, zero, zero + 1, "YAML does not allow a zero byte",
                    "delete it, and save the file as UTF-8");
    else if (take_opening(&l))
        take_document(&l);
    return out;
}
