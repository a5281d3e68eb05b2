// The user's own files as the items of a flat config's array.
#pragma once

#include "migrate/config/translator.h"

typedef struct {
    ModuleWriter *writer, *snapshot;
    Map shared;       // the variable that holds a file which applies several times, by its text
    Buffer constants; // the declarations of those
    Map snapshots;    // the member of the snapshot that each config has, by the address of that
    JsNodes snapshot_members; // those members
    Map codes;                // becomes Draft.codes
    Map ignore_notes;  // the user's comments on ignore patterns, until the `ignores` are written
    size_t references; // how many extended or shared configs have been referred to so far
} DraftBuilder;

// Adds the nodes of a file. `outer` is the override that a call around them stands for, or NULL.
void parts_add_file(DraftBuilder *builder, BlockLocation location, const Part *file,
                    const Selector *outer, JsNodes *out);
