// Scoped IDs for the objects that share a key, and which of them each setting is meant for.
#pragma once

#include "flat/array.h"

// Finds the keys for which some file gets several objects. Then it fills in the model's rules and
// the entries' settings, under scoped IDs for those keys and under the written names for the rest.
void scopes_apply(FlatArray *flat);
// The rules that a written name means for a file that gets these copies of its plugin.
Rules scopes_resolve(Arena *arena, FlatArray *flat, const FlatRule *written, PluginCopies copies);
// The copies that count for the file, or for the map when `matched` is NULL.
PluginCopies scopes_copies_in_view(Arena *arena, const PluginKey *key, const bool *matched);
