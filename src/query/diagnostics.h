// Diagnostics as the documents hold them. Every format that shows them is drawn from this.
#pragma once

#include "diag/diag.h"
#include "syntax/value.h"

// Scripts must have been located.
Value *describe_diagnostics(Arena *arena, const char *cwd, const Diagnostics *diagnostics);
