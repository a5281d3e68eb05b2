// The eslintrc format, and what an export must know of it beyond the model.
#pragma once

#include "model/format.h"

extern const Format eslintrc_format;

// Makes the arrays that are loaded from now on use the ignore file that ESLint would use if it were
// run in `directory`. If that directory has none, and is below the working directory, the ignore
// file stays as it was.
void eslintrc_run_in(ConfigReader *reader, const char *directory);
// The ignore patterns that do not depend on an override, with ESLint's default first.
Ignores eslintrc_ignores(Arena *arena, const ConfigArray *array);
// In `eslint` mode, reports each plugin that has two installs, as if every override applied.
void eslintrc_report_conflicts(const ConfigArray *array);

// Warns of each way in which keeping one install apart changes what ESLint 8 reports for a file.
void eslintrc_warn_of_splits(Arena *arena, const FileConfig *config);

// Whether a file is a script that exports what only a flat config could be. This runs it.
bool eslintrc_finds_flat(ConfigReader *reader, const char *path);
