// Finds the inline comments that have to change with the config.
#pragma once

#include "migrate/migration.h"

// Adds those of one source file to the migration's.
void stale_find(Migration *m, const FileConfig *config, const char *path, const Buffer *text);
