// A document as the JSON that a page holds.
#pragma once

#include "project/variables.h"

// It is compact, has no "<" that could end its element, and holds neither an absolute path nor the
// value of a variable. What JSON lacks, such as a regex, is written as {"<js>": "/a/u"}.
void html_write_data(Buffer *out, const Value *document, const char *cwd,
                     const VariablesRead *variables);
