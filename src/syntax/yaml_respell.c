#include "syntax/yaml_respell.h"

#include "base/bounds.h"
#include "syntax/errors.h"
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
} PreviousToken;

typedef struct {
    YamlSpeller speller;
    Arena *arena;
    size_t line;         // where the current line starts
    bool first;          // no token has been taken on it
    bool tabbed;         // it has a tab between tokens, or before them
    PreviousToken after; // the last token
    size_t flow;         // the number of open [ and {
    LIST(int) columns;   // of the open block collections, after that of the document's margin
    bool at_entry;       // outside brackets, the next token could start a key
    size_t entry;        // where the last such token was
    bool entry_tabbed;   // whether a tab came before it
} YamlLexer;

static char peek(const YamlLexer *lexer, size_t ahead) {
    return lexer->speller.text[lexer->speller.at + ahead];
}

static int indentation(const YamlLexer *lexer) {
    return (int)strspn(lexer->speller.text + lexer->line, " ");
}

// Drops comments and blank lines. Tabs become spaces, but add nothing to the indentation.
static void skip_space(YamlLexer *lexer) {
    YamlSpeller *speller = &lexer->speller;
    size_t start = speller->at;
    for (char c; (c = peek(lexer, 0)) == '#' || (c && yaml_is_gap(c));) {
        if (c == '#')
            speller->at += strcspn(speller->text + speller->at, "\r\n");
        else
            speller->at++;
        lexer->tabbed |= c == '\t';
        if (yaml_is_break(c)) {
            lexer->line = speller->at;
            lexer->first = true;
            lexer->at_entry = true;
            lexer->tabbed = false;
        }
    }
    size_t spaces = speller->at - start;
    if (lexer->first) {
        buffer_char(&speller->out->text, '\n');
        spaces = (size_t)indentation(lexer);
    }
    buffer_repeat(&speller->out->text, ' ', spaces);
}

static bool refuse_here(YamlLexer *lexer, size_t size, const char *message, const char *help) {
    return yaml_refuse(&lexer->speller, lexer->speller.at, lexer->speller.at + size, message, help);
}

static bool refuse_tab(YamlLexer *lexer) {
    size_t tab = lexer->line + strcspn(lexer->speller.text + lexer->line, "\t");
    lexer->speller.out->tab_indented = tab == lexer->line + (size_t)indentation(lexer);
    return yaml_refuse(&lexer->speller, tab, tab + 1,
                       "YAML does not allow a tab before a key or a list's -",
                       "replace the tab with spaces");
}

static bool copy(YamlLexer *lexer, size_t size, PreviousToken after) {
    buffer_write(&lexer->speller.out->text, lexer->speller.text + lexer->speller.at, size);
    lexer->speller.at += size;
    lexer->after = after;
    return true;
}

// Whether the line starts with a key's anchor after a waiting tag, or the other way round. js-yaml
// gives both to one value.
static bool mixes_properties(const YamlLexer *lexer) {
    const char *text = lexer->speller.text + lexer->speller.at,
               *rest = text + strcspn(text, " \t\r\n");
    rest += strspn(rest, " \t");
    if (lexer->after != AFTER_PROPERTY || !str_has_char("&!", *text) || !*rest ||
        str_has_char("#\r\n", *rest))
        return false;
    const Respelling *out = lexer->speller.out;
    for (size_t i = out->tokens.count; i-- > 0 && i + 2 >= out->tokens.count;) {
        char start = lexer->speller.text[out->tokens.items[i].written.start];
        if (start == *text || !str_has_char("&!", start))
            return start != *text;
    }
    return true;
}

// Closes the block collections that the line's first token is outside of.
static bool start_line(YamlLexer *lexer) {
    int column = indentation(lexer), inner = LAST(lexer->columns);
    while (lexer->columns.count > 1 && LAST(lexer->columns) > column)
        lexer->columns.count--;
    if (lexer->tabbed && column <= LAST(lexer->columns))
        return refuse_tab(lexer);
    if (lexer->columns.count == 1 && column <= LAST(lexer->columns))
        return refuse_here(lexer, 1, "this line is indented less than the first one",
                           "start the keys of the top level in one column");
    if (mixes_properties(lexer))
        return refuse_here(lexer, 1,
                           "ESLint takes this anchor or tag together with the one before it",
                           "remove one of them, and put text that starts with & or ! in quotes");
    if (lexer->after == AFTER_DASH && column < inner && peek(lexer, 0) == '-' &&
        yaml_is_gap(peek(lexer, 1)))
        return refuse_here(lexer, 1,
                           "ESLint puts this entry into the inner list, after its empty -",
                           "remove the empty entry before it, or write null there");
    // js-yaml would drop the anchor or the tag.
    if ((column <= LAST(lexer->columns) || lexer->after == AFTER_PROPERTY) &&
        str_has_char("|>", peek(lexer, 0)))
        return refuse_here(lexer, 1, "this block of text is cut off from what comes before it",
                           "move its first line to the end of the line before");
    return true;
}

// Between brackets, js-yaml minds the indentation only after an anchor or a tag.
static bool start_flow_line(YamlLexer *lexer) {
    bool ends_node = str_has_char(",]}", peek(lexer, 0)) ||
                     (peek(lexer, 0) == ':' && yaml_is_gap(peek(lexer, 1)));
    if (lexer->after != AFTER_PROPERTY || ends_node ||
        indentation(lexer) > LAST(lexer->columns) + 1)
        return true;
    return refuse_here(lexer, 1, "this value is cut off from its anchor or tag",
                       "indent it further");
}

// Outside brackets, "- ", "? " and ": " each open a collection or go on with one.
static bool take_block_indicator(YamlLexer *lexer) {
    char c = peek(lexer, 0);
    bool after_key = c == ':' && !lexer->at_entry;
    if (lexer->entry_tabbed)
        return refuse_tab(lexer);
    if (lexer->entry >= lexer->line && (int)(lexer->entry - lexer->line) > LAST(lexer->columns))
        PUSH(lexer->arena, lexer->columns, (int)(lexer->entry - lexer->line));
    if (after_key)
        LAST(lexer->speller.out->tokens).merges = true;
    if (c == '-')
        return copy(lexer, 1, AFTER_DASH);
    if (c == '?')
        return copy(lexer, 1, AFTER_QUESTION_MARK);
    return copy(lexer, 1, AFTER_OTHER);
}

static bool take_flow_indicator(YamlLexer *lexer) {
    char c = peek(lexer, 0);
    bool opens = c == '[' || c == '{', closes = c == ']' || c == '}';
    // libyaml has no empty keys in brackets.
    if (lexer->flow && !opens && c != '?' &&
        (lexer->after == AFTER_QUESTION_MARK || (c == ':' && lexer->after == AFTER_FLOW_START)))
        buffer_add(&lexer->speller.out->text, "\"null\"");
    if (opens)
        lexer->flow++;
    if (closes && lexer->flow)
        lexer->flow--;
    if (closes)
        return copy(lexer, 1, AFTER_NODE);
    if (c == '?')
        return copy(lexer, 1, AFTER_QUESTION_MARK);
    if (c == ':')
        return copy(lexer, 1, AFTER_OTHER);
    return copy(lexer, 1, AFTER_FLOW_START);
}

static bool take_property(YamlLexer *lexer) {
    lexer->after = peek(lexer, 0) == '*' ? AFTER_NODE : AFTER_PROPERTY;
    if (peek(lexer, 0) == '!')
        return yaml_spell_tag(&lexer->speller);
    return yaml_spell_anchor(&lexer->speller);
}

static bool take_scalar(YamlLexer *lexer, YamlToken *token) {
    char c = peek(lexer, 0);
    int parent = LAST(lexer->columns);
    lexer->after = AFTER_NODE;
    if (c == '"' || c == '\'')
        return yaml_spell_quoted(&lexer->speller);
    if (!lexer->flow && (c == '|' || c == '>')) {
        size_t margin = 1;
        if (lexer->columns.count > 1)
            margin = (size_t)parent + 1;
        return yaml_spell_block(&lexer->speller, parent, margin);
    }
    bool alone = yaml_is_gap(peek(lexer, 1)) || (lexer->flow && yaml_is_flow_mark(peek(lexer, 1)));
    if (c == '-' && yaml_is_gap(peek(lexer, 1)))
        return refuse_here(lexer, 1, "a list with - cannot start inside brackets",
                           "close each [ and { before this line, or put the - in quotes");
    if (str_has_char("|>%@`", c) || (alone && str_has_char("-?", c)))
        return refuse_here(
            lexer, 1,
            str_format(lexer->arena, "in YAML, text without quotes cannot start with %c", c),
            "put the key or value in quotes");
    token->plain = true;
    token->merges = lexer->flow > 0;
    return yaml_spell_plain(&lexer->speller, parent, lexer->flow > 0);
}

static bool is_flow_indicator(const YamlLexer *lexer) {
    char c = peek(lexer, 0);
    if (!lexer->flow || (c != ':' && c != '?'))
        return yaml_is_flow_mark(c);
    return yaml_is_gap(peek(lexer, 1)) ||
           (c == ':' && (lexer->after == AFTER_NODE || yaml_is_flow_mark(peek(lexer, 1))));
}

static bool take_token(YamlLexer *lexer) {
    Respelling *out = lexer->speller.out;
    YamlToken token = {.spelled.start = (uint32_t)out->text.length,
                       .written.start = (uint32_t)lexer->speller.at,
                       .first = lexer->first};
    char c = peek(lexer, 0);
    if (!lexer->flow && lexer->at_entry) {
        lexer->entry = lexer->speller.at;
        lexer->entry_tabbed = lexer->tabbed;
    }
    bool indicator = !lexer->flow && str_has_char("-?:", c) && yaml_is_gap(peek(lexer, 1));
    bool taken;
    if (indicator)
        taken = take_block_indicator(lexer);
    else if (is_flow_indicator(lexer))
        taken = take_flow_indicator(lexer);
    else if (str_has_char("&*!", c))
        taken = take_property(lexer);
    else
        taken = take_scalar(lexer, &token);
    if (!taken) {
        buffer_truncate(&out->text, token.spelled.start);
        return false;
    }
    lexer->at_entry &= indicator;
    lexer->first = false;
    token.spelled.end = (uint32_t)out->text.length;
    token.written.end = (uint32_t)lexer->speller.at;
    PUSH(lexer->arena, out->tokens, token);
    if (out->tokens.count > MOST_TOKENS)
        syntax_too_many(out->problem, (Site){.source = lexer->speller.source});
    return out->tokens.count <= MOST_TOKENS;
}

// js-yaml takes any version 1.x once, and passes over directives that it does not know.
static bool take_directive(YamlLexer *lexer, bool *has_version) {
    const char *text = lexer->speller.text + lexer->speller.at;
    size_t size = strcspn(text, "\r\n");
    if (str_starts(text, "%YAML") && yaml_is_gap(text[5])) {
        const char *version = text + 5 + strspn(text + 5, " \t");
        size_t digits = 0;
        const char *rest = version;
        if (str_starts(version, "1.")) {
            digits = strspn(version + 2, "0123456789");
            rest += 2 + digits;
        }
        if (*has_version || !digits || !yaml_is_gap(*rest) ||
            !str_has_char("#\r\n", rest[strspn(rest, " \t")]))
            return refuse_here(lexer, size, "ESLint cannot use this %YAML line", "remove the line");
        *has_version = true;
    }
    if (str_starts(text, "%TAG") && yaml_is_gap(text[4]))
        return copy(lexer, size, AFTER_OTHER);
    lexer->speller.at += size;
    return !yaml_is_gap(text[1]) || refuse_here(lexer, 0, "this % names no directive", "remove it");
}

// Takes the directives and the --- before the document.
static bool take_opening(YamlLexer *lexer) {
    bool has_version = false, has_directives = false;
    for (skip_space(lexer); peek(lexer, 0) == '%' && !indentation(lexer); skip_space(lexer)) {
        has_directives = true;
        if (!take_directive(lexer, &has_version))
            return false;
    }
    if (indentation(lexer) || !str_starts(lexer->speller.text + lexer->speller.at, "---"))
        return !has_directives ||
               refuse_here(lexer, 0, "a line with --- must follow the % lines above",
                           "add it, or put a key that starts with % in quotes");
    buffer_add(&lexer->speller.out->text,
               "---\n   "); // js-yaml lets a mapping start on the same line
    lexer->speller.at += 3;
    lexer->first = false;
    skip_space(lexer);
    return true;
}

static void take_ending(YamlLexer *lexer) {
    if (peek(lexer, 0) == '.') {
        lexer->speller.at += 3;
        skip_space(lexer);
    }
    if (peek(lexer, 0))
        refuse_here(lexer, strcspn(lexer->speller.text + lexer->speller.at, " \t\r\n"),
                    "a second YAML document starts here",
                    "a config is one document: remove the --- or ... line, or what follows it");
}

static void take_document(YamlLexer *lexer) {
    PUSH(lexer->arena, lexer->columns, indentation(lexer) - 1);
    for (; peek(lexer, 0); skip_space(lexer)) {
        if (lexer->speller.at == lexer->line &&
            yaml_is_document_mark(lexer->speller.text + lexer->line)) {
            take_ending(lexer);
            return;
        }
        if (lexer->first && lexer->flow && !start_flow_line(lexer))
            return;
        if (lexer->first && !lexer->flow && !start_line(lexer))
            return;
        if (!take_token(lexer))
            return;
    }
}

Respelling yaml_respell(Arena *arena, Source *source, const char *text) {
    Respelling out = {.text = {.arena = arena}, .problem = diagnostics_new(arena)};
    size_t start = str_starts(text, "\xEF\xBB\xBF") ? 3 : 0, zero = strlen(text);
    YamlLexer lexer = {.speller = {.source = source, .text = text, .at = start, .out = &out},
                       .arena = arena,
                       .line = start,
                       .first = true,
                       .at_entry = true};
    buffer_reserve(&out.text, source->length + source->length / 4);
    if (zero < source->length)
        yaml_refuse(&lexer.speller, zero, zero + 1, "YAML does not allow a zero byte",
                    "delete it, and save the file as UTF-8");
    else if (take_opening(&lexer))
        take_document(&lexer);
    return out;
}
