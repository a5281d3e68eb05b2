// Files that only the flat config would lint, because a pattern of FlatCompat's or of a preset's
// selects what eslintrc's merely limited. Each function says whether it added an ignore pattern.
#pragma once

#include "migrate/migration.h"

// For a made-up file, which stands for a kind.
bool strays_ignore_sample(Migration *m, const Sample *sample);
// For real files, by their paths below the project's directory.
bool strays_ignore_files(Migration *m, Strings places);
