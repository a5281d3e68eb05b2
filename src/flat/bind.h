// Plugins by their keys, and the rules that settings name through those keys.
#pragma once

#include "flat/array.h"

// A rule's or a processor's name, split as ESLint splits it.
typedef struct {
    const char *key; // NULL for ESLint's own
    const char *name;
} PluginReference;

PluginReference reference_of_rule(Arena *arena, const char *text);
// Splits the name of a processor or a language.
PluginReference reference_of_member(Arena *arena, const char *text);

// Registers the plugins of every block, and then gives each block its settings.
void bind_all(FlatArray *flat);
// The plugin key of this name. NULL if no block registers it, or if `name` is NULL.
PluginKey *bind_find_key(const FlatArray *flat, const char *name);
// The rule with this written name, and all its settings. It is created if no block sets it.
FlatRule *bind_written(FlatArray *flat, const char *text);
// The same rule as it is defined for a file that gets `copy` of its plugin. `copy` is NULL for a
// file that does not get the plugin.
const FlatRule *bind_through(FlatArray *flat, const FlatRule *written, PluginCopy *copy);
// The copies that apply to a file. There are none when `key` is NULL.
PluginCopies bind_copies_for(Arena *arena, const PluginKey *key, const bool *matched);
// A flat config accepts only 0, 1, 2, "off", "warn" and "error". All else is SEVERITY_INVALID.
Severity bind_severity(const Value *setting);
