// Values as JSON, the way JSON.stringify writes them.
#pragma once

#include "syntax/value.h"

// The text in double quotes. It is also a valid JavaScript string, and has no control characters.
const char *json_quote(Arena *arena, const char *text);
// Indented by two spaces. Infinity and NaN become null, a regex {}, and functions are left out.
void json_write(Buffer *out, const Value *value);
// One line for people, in which those values keep their names.
const char *json_describe(Arena *arena, const Value *value);
// The same, cut to fit in a message.
const char *json_brief(Arena *arena, const Value *value);
