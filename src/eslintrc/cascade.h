// Which config files a tree starts from: one that the user named, or a directory's cascade, which
// is its own config and those of the directories above it.
#pragma once

#include "eslintrc/load.h"

// The choices that are the same for every directory of a run.
typedef struct {
    Store *store;
    TreeInputs common;       // every input but the files
    const ConfigFile *named; // CONFIG, when it is a file: it alone is the root
    const ConfigFile *extra; // -c, which applies after the cascade
    const ConfigFile *flags; // --rule and the like, which apply last
    const char *home;        // the user's home directory; may be NULL
    bool no_eslintrc;
    Map is_root_by_file; // by a ConfigFile's address, whether it inherits "root": true
} Cascade;

// Fills in the inputs for the files in `directory`. Returns false when there is no config at all.
bool cascade_inputs(Cascade *cascade, Arena *arena, const char *directory, TreeInputs *inputs,
                    Diagnostics *diagnostics);
Diagnostic *cascade_refuse_missing(Cascade *cascade, const char *directory,
                                   Diagnostics *diagnostics);
// Warns if the user named a config file, and ESLint would also apply one from a directory above.
void cascade_note_ancestors(Cascade *cascade, const Tree *tree, Diagnostics *diagnostics);
