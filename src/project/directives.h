// Finds inline config comments: `eslint`, `eslint-env`, `eslint-enable`, the three forms of
// `eslint-disable`, and `global`.
#pragma once

#include "base/source.h"

typedef struct {
    const char *name; // "eslint-disable-line"
    Span comment;
    Span arguments; // after the name, and before any " -- description"
} Directive;

typedef LIST(Directive) Directives;

// How comments are written, and which directives they can hold.
typedef enum {
    COMMENTS_NONE,
    COMMENTS_JAVASCRIPT,
    COMMENTS_TYPESCRIPT, // the same, but "<" never starts JSX
    COMMENTS_SCRIPTS,    // JavaScript's, in the <script> elements of a page or a component
    COMMENTS_JSON,
    COMMENTS_CSS,
    COMMENTS_MARKDOWN, // HTML's, outside code
} CommentSyntax;

// The syntax that a file's name suggests, when ESLint hands the file to a parser of JavaScript.
CommentSyntax directives_syntax_of(const char *path);
// Appends the directives in a part of the text.
void directives_scan(Arena *arena, CommentSyntax syntax, const char *text, Span part,
                     Directives *out);
// Reads one comment, with its delimiters. Returns whether it is a directive in that syntax.
bool directive_read(CommentSyntax syntax, const char *text, Span comment, Directive *directive);
// Whether it is a `global` or `globals` comment.
bool directive_is_global(const Directive *directive);
// The directives of a source file that can name rules or environments, found by its path alone. In
// Markdown they are those of the blocks of JavaScript and TypeScript.
Directives directives_find(Arena *arena, const char *path, const char *text, size_t length);
