// The part of a correction that gives a draft the eslintrc's globals.
#pragma once

#include "migrate/config/corrections.h"

// Whether a result of effect_changes has another `ecmaVersion`. Another edition has other globals,
// so those wait for the next draft.
bool global_corrections_must_wait(const Value *changes);
// Gives the number of things that it has added to the correction.
size_t global_corrections_add(Arena *arena, const Mismatch *mismatch, Correction *correction);
// Adds the globals that the draft has only by its `ecmaVersion` to the drafting's `switched_off`,
// and says whether there were any. One block at the top serves for all files and directories,
// since whatever a later block defines comes back.
bool global_corrections_switch_off(Migration *migration, const Mismatch *mismatch);
// What that block sets.
Correction global_corrections_first_block(const Migration *migration);
