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
