// Plugins by their keys, and the rules that settings name through those keys.
#pragma once

#include "flat/array.h"

// A rule's or a processor's name, split as ESLint splits it.
typedef struct {
    const char *key; // NULL for ESLint's own
    const char *name;
} Reference;

Reference reference_of_rule(Arena *arena, const char *text);
// A processor or a language.
Reference reference_of_member(Arena *arena, const char *text);

// Registers the plugins of every block, and then gives each block its settings.
void bind_all(FlatArray *flat);
// The rule that is written like this, with all its settings. One that nothing sets is made.
FlatRule *bind_written(FlatArray *flat, const char *text);
// The same rule as a file sees it that gets this copy of the plugin, or none.
const FlatRule *bind_through(FlatArray *flat, const FlatRule *written, PluginCopy *copy);
// The copies that apply to a file.
PluginCopies bind_copies_for(Arena *arena, const PluginKey *key, const bool *matched);
// Only 0, 1, 2, "off", "warn" and "error" will do in a flat config.
Severity bind_severity(const Value *setting);
