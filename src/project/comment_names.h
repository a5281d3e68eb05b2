// The names in an inline config comment.
#pragma once

#include "model/format.h"
#include "project/directives.h"

typedef LIST(Name) Names;

// The rules or environments that a comment names. An `eslint` comment that cannot be read has none.
Names comment_names(Arena *arena, Source *source, const Directive *directive);
