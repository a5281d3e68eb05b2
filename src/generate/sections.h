// Finds the directories whose configs go into the export.
#pragma once

#include "export/exporter.h"

// Fills `e->sections`, and reports what is wrong with each config.
void sections_find(Exporter *e);
// Fills each section's blocks, and works out which of them it inherits.
void sections_plan(Exporter *e);
