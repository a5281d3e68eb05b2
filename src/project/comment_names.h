// The names of rules or environments in an inline config comment.
#pragma once

#include "model/format.h"
#include "project/directives.h"

typedef LIST(Name) Names;

// Each has the others `beside` it. An `eslint` comment that cannot be read has none.
Names comment_names(Arena *arena, Source *source, const Directive *directive);
