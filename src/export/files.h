// Which files a block is for.
#pragma once

#include "export/exporter.h"

// Whether ESLint 8 lints what the selector matches, whatever its extension.
bool files_are_added(const Exporter *e, const Selector *selector);
// The directories inside a section that its blocks of this track are not for.
Strings files_cut_out(Exporter *e, const Section *section, Track track);
// Writes `files` and `ignores`, for what matches all of the selectors.
void files_write(Exporter *e, Buffer *out, const Section *section, Track track,
                 Selectors selectors);
