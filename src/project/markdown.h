// The parts of a Markdown file that can hold inline config comments. This follows CommonMark as far
// as fences, quotes, lists, code spans and HTML comments go, and accepts any bytes.
#pragma once

#include "base/source.h"
#include "base/str.h"

typedef LIST(Span) Spans;

// A fenced block that ESLint's Markdown processor takes out, and has linted as a file of its own.
typedef struct {
    const char *language;  // the word after the opening fence
    const char *file_name; // the NAME of filename="NAME" after that word, or NULL
    Span code;             // in a quote, each line still starts with its ">"
    Spans comments; // the HTML comments just above it that the processor puts before its code
} CodeBlock;

typedef LIST(CodeBlock) CodeBlocks;

typedef struct {
    CodeBlocks blocks; // those that name a language, and have no `eslint-skip` comment
    Spans comments;    // every HTML comment that is not in code, with its delimiters
} Markdown;

bool markdown_is_file(const char *path);
Markdown markdown_read(Arena *arena, const char *text, Span part);
