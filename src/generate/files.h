// Which files a block is for.
#pragma once

#include "export/exporter.h"

// Whether ESLint 8 lints what the selector matches, whatever its extension.
bool files_are_added(const Exporter *e, const Selector *selector);
// The directories inside a section that its blocks of this track are not for.
Strings files_cut_out(Exporter *e, const Section *section, Track track);
// A block's `files` and `ignores`. Either may be empty.
typedef struct {
    Value *files, *ignores;
    Strings comments; // that say what a function among them tests
} FileChoice;

// For the files of a section that match all of the selectors.
FileChoice files_choose(Exporter *e, const Section *section, Selectors selectors);
// Writes that, less the directories that are cut out.
void files_write(Exporter *e, Buffer *out, const Section *section, Track track,
                 Selectors selectors);
