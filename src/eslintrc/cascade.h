// Which files make up the root: one that was named, or the cascade of a directory.
#pragma once

#include "eslintrc/load.h"

// The choices that are the same for every directory of a run.
typedef struct {
    Store *store;
    TreeInputs common;       // all but the files
    const ConfigFile *named; // CONFIG, when it is a file: it alone is the root
    const ConfigFile *extra; // -c, which applies after the cascade
    const ConfigFile *flags; // --rule and the like, which apply last
    const char *home;        // the user's; may be NULL
    bool no_eslintrc;
    Map is_root_by_file; // whether each file, by address, ends the cascade
} Cascade;

// The roots for files in `directory`. False when there is no config at all.
bool cascade_inputs(Cascade *cascade, Arena *arena, const char *directory, TreeInputs *inputs,
                    Diagnostics *diagnostics);
Diagnostic *cascade_refuse_missing(Cascade *cascade, const char *directory,
                                   Diagnostics *diagnostics);
// Says so when ESLint would apply more than the named file.
void cascade_note_ancestors(Cascade *cascade, const Tree *tree, Diagnostics *diagnostics);
