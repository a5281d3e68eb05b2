// A tokenizer for JavaScript, TypeScript and JSX: enough to tell comments from what only looks
// like one, and to find literal keys. It accepts any bytes.
#pragma once

#include "base/source.h"

typedef enum {
    TOKEN_COMMENT, // with its delimiters
    TOKEN_WORD,    // a name, keyword or number
    TOKEN_STRING,  // with its quotes
    TOKEN_PUNCTUATION,
    TOKEN_OTHER, // a regex, a template or a JSX element
} TokenKind;

typedef struct {
    TokenKind kind;
    Span span;
} Token;

typedef LIST(Token) Tokens;

typedef enum { SCAN_COMMENTS = 1, SCAN_CODE = 2, SCAN_JSX = 4 } ScanFlags;

// Appends the tokens between two offsets: comments, code or both, as `flags` say.
void js_scan(Arena *arena, const char *text, size_t start, size_t end, unsigned flags, Tokens *out);
