// Any YAML value can be a key, and JavaScript's keys are text.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

// The text that js-yaml makes of the key, with a warning if that is not what was written. NULL
// after an error.
const char *yaml_key_name(Arena *arena, const Value *key, Source *source, Span span,
                          Diagnostics *diagnostics);
