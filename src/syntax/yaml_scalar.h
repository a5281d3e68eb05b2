// What a YAML scalar means. libyaml leaves that open; this follows js-yaml 4, which ESLint uses.
#pragma once

#include "syntax/value.h"

// The value of an unquoted, untagged scalar. `off` and `no` are strings.
Value *yaml_plain_scalar(Arena *arena, const char *text);
// `text` is NULL when nothing follows the tag. Gives NULL when the tag is unknown or does not fit.
Value *yaml_tagged_scalar(Arena *arena, const char *tag, const char *text);
