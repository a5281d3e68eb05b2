// A file's bytes, however they were saved, as UTF-8 text.
#pragma once

#include "diag/diag.h"

// Drops a byte-order mark and converts UTF-16 and UTF-32, with a warning that ESLint does not.
// Bytes of a legacy code page become U+FFFD, as they do in Node.
// The source may share the bytes, if they are in its arena.
Source *encoding_decode(Arena *arena, const char *path, const Buffer *bytes,
                        Diagnostics *diagnostics);
// The warning for a file in a wide encoding.
void encoding_refuse(Diagnostics *diagnostics, Site site, const char *encoding);
