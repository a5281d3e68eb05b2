// ESLint reports a mistake in a comment like any other problem, so what hides those hides it too.
#pragma once

#include "project/comment_check.h"

// Appends the text's problems to `kept`, but for those that an `eslint-disable` comment covers.
void silence_by_comments(Arena *arena, const LintedText *text, CommentProblems problems,
                         CommentProblems *kept);
// The problems of a whole file, but for those that eslint-suppressions.json covers.
CommentProblems silence_by_suppressions(Arena *arena, const ConfigArray *array, const char *path,
                                        CommentProblems problems);
