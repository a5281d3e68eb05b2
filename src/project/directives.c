#include "project/directives.h"

#include "base/path.h"
#include "syntax/js_scan.h"

#define SPACE " \t\r\n\v\f"

// How code is embedded in a file of another language.
typedef struct {
    const char *opening, *opening_end, *closing;
    bool names_language; // the word after `opening` says which language the code is in
} Embedding;

static const Embedding script_element = {"<script", ">", "</script", false};
static const Embedding fenced_block = {"```", "\n", "\n```", true};

static void scan_code(Arena *arena, const char *text, size_t start, size_t end, bool allows_jsx,
                      Tokens *comments) {
    if (allows_jsx)
        js_scan(arena, text, start, end, SCAN_COMMENTS | SCAN_JSX, comments);
    else
        js_scan(arena, text, start, end, SCAN_COMMENTS, comments);
}

static void scan_embedded(Arena *arena, const char *text, size_t length, const Embedding *embedding,
                          Tokens *comments) {
    const char *end = text + length;
    for (const char *at = text; (at = str_search(at, (size_t)(end - at), embedding->opening));) {
        const char *tag = at + strlen(embedding->opening);
        const char *start = str_search(tag, (size_t)(end - tag), embedding->opening_end);
        if (!start)
            return;
        const char *close = str_search(start, (size_t)(end - start), embedding->closing);
        if (!close)
            return;
        size_t tag_length = (size_t)(start - tag);
        const char *word = str_slice(arena, tag, strcspn(tag, SPACE ">"));
        bool allows_jsx = !str_search(tag, tag_length, "ts") || str_search(tag, tag_length, "tsx");
        if (!embedding->names_language ||
            str_among(word,
                      WORDS("js", "jsx", "mjs", "cjs", "javascript", "ts", "tsx", "typescript")))
            scan_code(arena, text, (size_t)(start + 1 - text), (size_t)(close - text), allows_jsx,
                      comments);
        at = close + strlen(embedding->closing);
    }
}

static Tokens comments_of(Arena *arena, const char *path, const char *text, size_t length) {
    const char *extension = path_extension(path);
    Tokens comments = {0};
    if (str_among(extension, WORDS(".vue", ".svelte", ".html", ".htm", ".astro")))
        scan_embedded(arena, text, length, &script_element, &comments);
    else if (str_among(extension, WORDS(".md", ".mdx", ".markdown")))
        scan_embedded(arena, text, length, &fenced_block, &comments);
    else if (!str_among(extension, WORDS(".yaml", ".yml", ".toml", ".graphql", ".gql")))
        scan_code(arena, text, 0, length, !str_among(extension, WORDS(".ts", ".mts", ".cts")),
                  &comments);
    return comments;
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

static bool read_directive(const char *text, Span comment, Directive *directive) {
    // The first two are the only ones that a line comment can hold.
    static const char *const names[] = {"eslint-disable-line", "eslint-disable-next-line",
                                        "eslint-disable",      "eslint-enable",
                                        "eslint-env",          "eslint"};
    bool is_block = text[comment.start + 1] == '*';
    size_t allowed = is_block ? COUNT_OF(names) : 2;
    uint32_t at = comment.start + 2, end = comment.end;
    if (is_block && end >= at + 2)
        end -= 2;
    while (at < end && str_has_char(SPACE, text[at]))
        at++;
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

Directives directives_find(Arena *arena, const char *path, const char *text, size_t length) {
    Directives directives = {0};
    Tokens comments = comments_of(arena, path, text, length);
    for (size_t i = 0; i < comments.count; i++) {
        Directive directive;
        if (read_directive(text, comments.items[i].span, &directive))
            PUSH(arena, directives, directive);
    }
    return directives;
}
