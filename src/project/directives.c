#include "project/directives.h"

#include "base/path.h"
#include "project/markdown.h"
#include "syntax/js_scan.h"

#define SPACE " \t\r\n\v\f"

CommentSyntax directives_syntax_of(const char *path) {
    const char *extension = path_extension(path);
    if (str_among(extension, WORDS(".vue", ".svelte", ".html", ".htm", ".astro")))
        return COMMENTS_SCRIPTS;
    if (str_among(extension, WORDS(".ts", ".mts", ".cts", ".typescript")))
        return COMMENTS_TYPESCRIPT;
    if (markdown_is_file(path) || str_among(extension, WORDS(".yaml", ".yml", ".toml", ".graphql",
                                                             ".gql", ".css", ".scss", ".less")))
        return COMMENTS_NONE;
    return COMMENTS_JAVASCRIPT;
}

// Where " -- description" starts, or `end` if the comment has none.
static uint32_t before_description(const char *text, uint32_t at, uint32_t end) {
    for (; at < end; at++) {
        uint32_t dashes = 0;
        while (str_has_char(SPACE, text[at]) && at + 1 + dashes < end &&
               text[at + 1 + dashes] == '-')
            dashes++;
        if (dashes >= 2 && at + 1 + dashes < end && str_has_char(SPACE, text[at + 1 + dashes]))
            return at;
    }
    return end;
}

// A comment without its delimiters.
static Span inside_of(const char *text, Span comment) {
    uint32_t opening = 2, closing = 0;
    if (text[comment.start] == '<') {
        opening = (uint32_t)strlen("<!--");
        closing = (uint32_t)strlen("-->");
    } else if (text[comment.start + 1] == '*') {
        closing = 2;
    }
    Span inside = {comment.start + opening, comment.end};
    if (inside.end >= inside.start + closing)
        inside.end -= closing;
    return inside;
}

bool directive_read(CommentSyntax syntax, const char *text, Span comment, Directive *directive) {
    enum { IN_LINE_COMMENT = 2, IN_EVERY_LANGUAGE = 5 };
    static const char *const names[] = {"eslint-disable-line",
                                        "eslint-disable-next-line",
                                        "eslint-disable",
                                        "eslint-enable",
                                        "eslint",
                                        "eslint-env",
                                        "global",
                                        "globals"};
    size_t allowed = COUNT_OF(names);
    if (syntax == COMMENTS_JSON || syntax == COMMENTS_CSS || syntax == COMMENTS_MARKDOWN)
        allowed = IN_EVERY_LANGUAGE;
    else if (text[comment.start + 1] == '/')
        allowed = IN_LINE_COMMENT;
    Span inside = inside_of(text, comment);
    uint32_t at = inside.start, end = inside.end;
    while (at < end && str_has_char(SPACE, text[at]))
        at++;
    if (at >= end || (text[at] != 'e' && text[at] != 'g'))
        return false;
    for (size_t i = 0; i < allowed; i++) {
        uint32_t after = at + (uint32_t)strlen(names[i]);
        if (after <= end && str_starts(text + at, names[i]) &&
            (after == end || str_has_char(SPACE, text[after]))) {
            *directive =
                (Directive){names[i], comment, {after, before_description(text, after, end)}};
            return true;
        }
    }
    return false;
}

bool directive_is_global(const Directive *directive) {
    return str_starts(directive->name, "global");
}

static void scan_code(Arena *arena, const char *text, size_t start, size_t end, bool allows_jsx,
                      Tokens *comments) {
    if (allows_jsx)
        js_scan(arena, text, start, end, SCAN_COMMENTS | SCAN_JSX, comments);
    else
        js_scan(arena, text, start, end, SCAN_COMMENTS, comments);
}

static void scan_scripts(Arena *arena, const char *text, Span part, Tokens *comments) {
    const char *end = text + part.end;
    for (const char *at = text + part.start;
         (at = str_search(at, (size_t)(end - at), "<script"));) {
        const char *start = str_search(at, (size_t)(end - at), ">");
        if (!start)
            return;
        const char *close = str_search(start, (size_t)(end - start), "</script");
        if (!close)
            return;
        size_t tag_length = (size_t)(start - at);
        bool allows_jsx = !str_search(at, tag_length, "ts") || str_search(at, tag_length, "tsx");
        scan_code(arena, text, (size_t)(start + 1 - text), (size_t)(close - text), allows_jsx,
                  comments);
        at = close;
    }
}

// Just past the first `last` at or after `at` that no backslash escapes, or the end of the line.
static uint32_t skip_past(const char *text, uint32_t at, uint32_t end, char last) {
    for (; at < end && text[at] != last && text[at] != '\n'; at++)
        if (text[at] == '\\')
            at++;
    return at < end ? at + 1 : end;
}

// A url() without quotes is one token, whatever is in it.
static bool is_bare_url(const char *text, uint32_t at, uint32_t end) {
    if (end - at < strlen("url(") || !str_starts_any_case(text + at, "url("))
        return false;
    at += (uint32_t)strlen("url(");
    while (at < end && str_has_char(SPACE, text[at]))
        at++;
    return at < end && !str_has_char("\"'", text[at]);
}

static void scan_css(Arena *arena, const char *text, Span part, Tokens *comments) {
    for (uint32_t at = part.start, end = part.end; at + 1 < end;) {
        if (text[at] == '/' && text[at + 1] == '*') {
            const char *close = str_search(text + at + 2, end - at - 2, "*/");
            Span comment = {at, close ? (uint32_t)(close - text) + 2 : end};
            PUSH(arena, *comments, (Token){TOKEN_COMMENT, comment});
            at = comment.end;
        } else if (text[at] == '"' || text[at] == '\'') {
            at = skip_past(text, at + 1, end, text[at]);
        } else if (is_bare_url(text, at, end)) {
            at = skip_past(text, at, end, ')');
        } else {
            at += text[at] == '\\' ? 2 : 1;
        }
    }
}

static void scan_markdown(Arena *arena, const char *text, Span part, Tokens *comments) {
    Spans found = markdown_read(arena, text, part).comments;
    for (size_t i = 0; i < found.count; i++)
        PUSH(arena, *comments, (Token){TOKEN_COMMENT, found.items[i]});
}

void directives_scan(Arena *arena, CommentSyntax syntax, const char *text, Span part,
                     Directives *out) {
    Tokens comments = {0};
    switch (syntax) {
    case COMMENTS_NONE: break;
    case COMMENTS_JAVASCRIPT: scan_code(arena, text, part.start, part.end, true, &comments); break;
    case COMMENTS_TYPESCRIPT:
    case COMMENTS_JSON: scan_code(arena, text, part.start, part.end, false, &comments); break;
    case COMMENTS_SCRIPTS: scan_scripts(arena, text, part, &comments); break;
    case COMMENTS_CSS: scan_css(arena, text, part, &comments); break;
    case COMMENTS_MARKDOWN: scan_markdown(arena, text, part, &comments); break;
    }
    for (size_t i = 0; i < comments.count; i++) {
        Directive directive;
        if (directive_read(syntax, text, comments.items[i].span, &directive))
            PUSH(arena, *out, directive);
    }
}

static void scan_code_blocks(Arena *arena, const char *text, Span whole, Directives *out) {
    CodeBlocks blocks = markdown_read(arena, text, whole).blocks;
    for (size_t i = 0; i < blocks.count; i++) {
        const CodeBlock *block = &blocks.items[i];
        if (str_among(block->language, WORDS("js", "jsx", "mjs", "cjs", "javascript", "tsx")))
            directives_scan(arena, COMMENTS_JAVASCRIPT, text, block->code, out);
        else if (str_among(block->language, WORDS("ts", "typescript")))
            directives_scan(arena, COMMENTS_TYPESCRIPT, text, block->code, out);
    }
}

Directives directives_find(Arena *arena, const char *path, const char *text, size_t length) {
    Directives all = {0}, naming = {0};
    Span whole = {0, (uint32_t)length};
    if (markdown_is_file(path))
        scan_code_blocks(arena, text, whole, &all);
    else
        directives_scan(arena, directives_syntax_of(path), text, whole, &all);
    for (size_t i = 0; i < all.count; i++)
        if (!directive_is_global(&all.items[i]))
            PUSH(arena, naming, all.items[i]);
    return naming;
}
