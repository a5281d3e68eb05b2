// Warnings about what an export changes or leaves out, beyond its own blocks.
#pragma once

#include "export/conflicts.h"
#include "export/exporter.h"

// For an eslintrc. This SectionVisitor, whose data is the Exporter, looks at a file's comments.
void review_file(void *data, const FileConfig *config, const char *path, const Buffer *text);
// For an eslintrc: the installs that scopes split, and how much of the project the sections cover.
void review_sections(Exporter *exporter);
// For a flat config: rules that will report twice, and comments that need a plugin's new name.
void review_conflicts(Exporter *exporter, Conflicts *found);
