// Warnings about what an export of an eslintrc changes or leaves out, beyond its own blocks.
#pragma once

#include "export/exporter.h"

// An exporter's `visit`: looks at the file's inline comments.
void review_file(Exporter *e, const FileConfig *config, const char *path, const Buffer *text);
// Looks at the installs that scopes split, and at how much of the project the sections cover.
void review_sections(Exporter *e);
