// A quick look at a file, which spares most files the search for their comments.
#pragma once

#include "base/str.h"

// False only if the text has no inline config comment that could be wrong.
bool may_have_directive(const char *text, size_t length);
