// The files on which drafts are tried: one for each way in which the eslintrc treats a file.
#pragma once

#include "migrate/migration.h"

// Adds a real file to the sample that stands for it, which may be new, and returns that sample.
const SampleFile *samples_add_file(Migration *migration, const FileConfig *config, const char *path,
                                   const Buffer *text);
// Once there is an outline, makes up files for the overrides that match none yet, so that the
// result is also right for those that are added later.
void samples_complete(Migration *migration);
