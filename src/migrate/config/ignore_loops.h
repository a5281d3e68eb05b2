// Shortens a list of ignore patterns that says the same about many directories.
#pragma once

#include "generate/layout.h"
#include "migrate/migration.h"

// The same patterns, with one loop for each set of such directories.
Pieces loops_shorten(Migration *m, Pieces all);
