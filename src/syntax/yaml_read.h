// YAML to values with positions, from libyaml's events.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

typedef struct {
    Value *value;      // NULL after an error; an empty document gives null
    bool tab_indented; // the error is a tab in the indentation
} YamlReading;

// Reads `text`, which has the source's length and positions (comments may be blanked in it).
YamlReading yaml_read(Arena *arena, Source *source, const char *text, Diagnostics *diagnostics);

// libyaml leaves the meaning of scalars and keys open. These follow js-yaml 4, which ESLint uses.

// The value of an unquoted, untagged scalar. `off` and `no` are strings.
Value *yaml_plain_scalar(Arena *arena, const char *text);
// `text` is NULL when nothing follows the tag. Gives NULL when the tag is unknown or does not fit.
Value *yaml_tagged_scalar(Arena *arena, const char *tag, const char *text);
// The text that js-yaml makes of the key, with a warning if that is not what was written. NULL
// after an error.
const char *yaml_key_name(Arena *arena, const Value *key, Source *source, Span span,
                          Diagnostics *diagnostics);
