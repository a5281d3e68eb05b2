// Files that only the flat config would lint, because a pattern of FlatCompat's or of a preset's
// selects what eslintrc's merely limited. Each function says whether it added an ignore pattern.
#pragma once

#include "migrate/migration.h"

// For a made-up file, which stands for a kind.
bool extra_ignores_add_sample(Migration *migration, const SampleFile *sample);
// For real files, by their paths below the project's directory.
bool extra_ignores_add_files(Migration *migration, Strings places);
