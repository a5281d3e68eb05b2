// Inline config comments: `eslint`, `eslint-env`, `eslint-enable`, and the three forms of
// `eslint-disable`.
#pragma once

#include "model/format.h"
#include "project/directives.h"

typedef LIST(Name) Names;

// The rules or environments that a comment names. An `eslint` comment that cannot be read has none.
Names comment_names(Arena *arena, Source *source, const Directive *directive);
// Checks the names and options in the comments of the file at `path`, whose contents are `bytes`.
// Returns the number of such comments.
size_t comments_check(const FileConfig *config, const char *path, const Buffer *bytes);
