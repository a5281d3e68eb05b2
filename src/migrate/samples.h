// The files on which drafts are tried: one for each way in which the eslintrc treats a file.
#pragma once

#include "migrate/migration.h"

// Has the exporter gather real files, and their stale comments, as it finds the sections.
void samples_watch(Migration *m);
// Once there is an outline, makes up files for the overrides that match none yet, so that the
// result is also right for those that are added later.
void samples_complete(Migration *m);
