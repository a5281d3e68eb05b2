// Tells the user when a project has configs of a format that its ESLint does not read.
#pragma once

#include "model/core.h"

// What the commands of one question have found, to be said once.
typedef struct {
    Map left_over;         // the eslintrc files that a flat config stands in for
    const char *flat;      // the flat config of the first of those
    const Core *flat_core; // and its ESLint
    Map advised;           // each Core whose user has been told to migrate
} OtherFormats;

// Records an eslintrc that `core` passes over, because it reads the config `flat`.
void other_format_add_left_over(OtherFormats *others, const Core *core, const char *flat,
                                const char *eslintrc);
// Lists those files in one note, and forgets them.
void other_format_note_left_over(OtherFormats *others, Diagnostics *diagnostics);
// Says that an eslintrc is read because an option asks for it, though ESLint would read `flat`.
void other_format_note_chosen(const Core *core, const char *flat, const char *eslintrc);
// Says that ESLint 8 reads eslintrc files, because it finds no flat config from where it runs.
void other_format_note_unseen(const Core *core, const char *flat);
// Says that ESLint 9 or later does not read this eslintrc, and that no flat config replaces it.
void other_format_advise_migration(OtherFormats *others, const Core *core, const char *eslintrc);
