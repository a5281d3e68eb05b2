// The user's own files as the items of a flat config's array.
#pragma once

#include "migrate/paper.h"

typedef struct {
    Writer *w, *snapshot;
    Map shared;        // the variable that holds a file which applies several times, by its text
    Buffer constants;  // the declarations of those
    Map snapshots;     // the member of the snapshot that each config has, by the address of that
    Pieces frozen;     // those members
    Map codes;         // see Draft
    Map ignore_notes;  // see ignoring_take_comments
    size_t references; // so far, to anything that cannot simply be given `files`
} Author;

// Adds the pieces of a file. `outer` is the override that a call around them stands for, or NULL.
void parts_add_file(Author *author, Scope scope, const Part *file, const Selector *outer,
                    Pieces *out);
