// eslintrc's patterns as flat config's.
#pragma once

#include "export/exporter.h"

// The patterns, relative to the base, for what `glob` (relative to `from`) matches inside `within`.
Strings globs_rebase(Exporter *e, Glob *glob, const char *from, const char *within);
// A directory's own pattern: "packages/a/", or "" for the base.
const char *globs_directory(Exporter *e, const char *directory);
// A JavaScript expression that tests `file` against the selectors.
const char *globs_test(Exporter *e, Selectors selectors);
// `extension` has no dot.
bool globs_may_match_extension(Exporter *e, const Selector *selector, const char *extension);
// True only when it is certain that no file matches both.
bool globs_are_disjoint(Exporter *e, const Selector *a, const Selector *b);
