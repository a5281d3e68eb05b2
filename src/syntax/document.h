// A config file's text to its value, for each format that needs no JavaScript.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

typedef enum {
    DOCUMENT_JSON,
    DOCUMENT_YAML,
    DOCUMENT_EITHER, // a bare .eslintrc: YAML after JavaScript comments are removed
} DocumentFormat;

// NULL after an error. What is readable here but not to ESLint gets an `eslint-refuses` warning.
Value *document_read(Arena *arena, Source *source, DocumentFormat format, Diagnostics *diagnostics);
// Warns about the first string or key that holds U+FFFD, and says whether there was one.
bool document_warn_undecodable(Source *source, const Value *value, Diagnostics *diagnostics);
