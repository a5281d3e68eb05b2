// Splits each section's entries into the user's own parts and the configs that they extend.
#pragma once

#include "migrate/migration.h"

// Fills in the regions, the extended configs and the applications from the sections.
void outline_build(Migration *m);
// How often the outline has the file that a part is from.
size_t outline_applications(const Migration *m, const Part *part);
// The innermost region around a path in the project.
Region *outline_region_of(const Migration *m, const char *path);
// The extensions that are linted everywhere in a region, given the first so many of its selectors.
Strings outline_extensions(const Migration *m, const Region *region, size_t selectors);
// Whether ESLint 8 lints some files with this extension, which has its dot.
bool outline_may_lint(const Migration *m, const char *extension);
