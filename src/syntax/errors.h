// What the readers of JSON and YAML say when they give up.
#pragma once

#include "diag/diag.h"

// Reports a syntax error. A merge-conflict marker or a Markdown fence anywhere in the file is the
// likelier cause, and is reported in its place.
void syntax_error(Diagnostics *diagnostics, Site site, const char *message, const char *help);
// Reports the backslash at `at`. In Shift JIS and its like, that byte can be the end of a letter.
void syntax_bad_escape(Diagnostics *diagnostics, Source *source, size_t at, const char *language,
                       const char *help);
// Reports that a value is past the limit of depth or of count.
void syntax_too_deep(Diagnostics *diagnostics, Site site);
void syntax_too_many(Diagnostics *diagnostics, Site site);
