// The exported file: its text, the packages that it imports, and writing it.
#pragma once

#include "export/exporter.h"

// One object of the array, with its comments.
void output_block(Exporter *e, Buffer *out, const Section *section, Track track,
                  const Block *block);
// The helpers that were called. `imports` gets the statements that they need.
const char *output_helpers(Exporter *e, Strings *imports);
// A comment, the imports, the declarations, `body`, and last the helpers that were called.
// `imports` are whole statements, to follow those that the exporter needs.
Buffer output_module(Exporter *e, const char *heading, Strings imports, const char *body);
// What the file imports and the project does not declare, as a package manager takes it.
Strings output_missing_packages(Exporter *e);
// Writes atomically, and replaces a file only with --force. Reports why if it cannot.
bool output_save(Exporter *e, const char *path, const Buffer *contents);
