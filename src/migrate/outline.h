// Splits each section's entries into the user's own parts and the configs that they extend.
#pragma once

#include "migrate/migration.h"

// Fills in the regions, the extended configs and the applications from the sections.
void outline_build(Migration *migration);
// How often the outline has the file that a part is from.
size_t outline_applications(const Migration *migration, const Part *part);
// The innermost region around a path in the project.
OutlineRegion *outline_region_of(const Migration *migration, const char *path);
// The extensions that are linted everywhere in a region, given the first so many of its selectors.
Strings outline_extensions(const Migration *migration, const OutlineRegion *region,
                           size_t selectors);
// Whether ESLint 8 lints some files with this extension, which has its dot.
bool outline_may_lint(const Migration *migration, const char *extension);
