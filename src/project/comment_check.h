// What is wrong with the inline config comments of one text that ESLint lints: a file, or a code
// block that a processor takes out of one.
#pragma once

#include "model/format.h"
#include "project/directives.h"

typedef struct {
    const FileConfig *config;
    Source *source;        // the file on the disk
    uint32_t start;        // where the text starts in it
    Directives directives; // in order; those before `start` get lines of their own above the text
} LintedText;

typedef struct {
    Diagnostic *diagnostic;
    size_t directive; // the position of its comment among the text's directives
    const char *rule; // the rule under which ESLint reports it; NULL for none
    bool rule_exists;
    bool can_be_hidden; // ESLint reports it as an error in the file, and does not stop for it
} CommentProblem;

typedef LIST(CommentProblem) CommentProblems;

// The problems, in the order of their comments. None is reported yet.
CommentProblems comment_problems(Arena *arena, const LintedText *text);
