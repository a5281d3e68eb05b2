#include "project/directives.h"

#include "base/path.h"
#include "syntax/js_scan.h"

#define SPACE " \t\r\n\v\f"

// Scans each stretch between an opening line or tag and its closing one.
static void scan_between(Arena *arena, const char *text, size_t length, const char *const marks[3],
                         Tokens *comments) {
    const char *end = text + length;
    for (const char *at = text; (at = str_search(at, (size_t)(end - at), marks[0]));) {
        const char *tag = at + strlen(marks[0]),
                   *start = str_search(tag, (size_t)(end - tag), marks[1]);
        const char *close = start ? str_search(start, (size_t)(end - start), marks[2]) : NULL;
        if (!close)
            return;
        size_t tag_length = (size_t)(start - tag);
        const char *word = str_slice(arena, tag, strcspn(tag, SPACE ">"));
        bool typescript = str_search(tag, tag_length, "ts") && !str_search(tag, tag_length, "tsx");
        if (marks[0][0] == '<' || str_among(word, WORDS("js", "jsx", "mjs", "cjs", "javascript",
                                                        "ts", "tsx", "typescript")))
            js_scan(arena, text, (size_t)(start + 1 - text), (size_t)(close - text),
                    SCAN_COMMENTS | (typescript ? 0 : SCAN_JSX), comments);
        at = close + strlen(marks[2]);
    }
}

static Tokens comments_of(Arena *arena, const char *path, const char *text, size_t length) {
    const char *extension = path_extension(path);
    Tokens comments = {0};
    if (str_among(extension, WORDS(".vue", ".svelte", ".html", ".htm", ".astro")))
        scan_between(arena, text, length, WORDS("<script", ">", "</script"), &comments);
    else if (str_among(extension, WORDS(".md", ".mdx", ".markdown")))
        scan_between(arena, text, length, WORDS("```", "\n", "\n```"), &comments);
    else if (!str_among(extension, WORDS(".yaml", ".yml", ".toml", ".graphql", ".gql")))
        js_scan(arena, text, 0, length,
                SCAN_COMMENTS | (str_among(extension, WORDS(".ts", ".mts", ".cts")) ? 0 : SCAN_JSX),
                &comments);
    return comments;
}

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
    bool block = text[comment.start + 1] == '*';
    uint32_t at = comment.start + 2,
             end = block && comment.end >= at + 2 ? comment.end - 2 : comment.end;
    while (at < end && str_has_char(SPACE, text[at]))
        at++;
    for (size_t i = 0; i < (block ? COUNT_OF(names) : 2); i++) {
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
