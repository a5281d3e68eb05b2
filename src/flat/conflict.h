// "Cannot redefine plugin": two objects under one key, in blocks that apply to one file.
//
// flat/array.h has the details of each. A PluginKey's `copies` are its objects, in the order in
// which blocks register them. For each, `install` is where it came from, `scoped->id` its scoped
// ID, `scoped->owner` the node that brought it, and `blocks` those that hold it, each with its
// `position` in what the config exports. For a key that clashes, the Settings in each block's
// `entry.rules` are bound to the scoped rules: `member->key` is the name as it is written, and
// `rule->plugin` is the `scoped` of the object that it is meant for. A setting that is meant for
// several appears for each.
#pragma once

#include "flat/array.h"

typedef enum {
    COPIES_ONE_INSTALL,  // one of the objects is a copy or a wrapper of the other
    COPIES_ONE_VERSION,  // two installs of one version of one package
    COPIES_TWO_VERSIONS, // of one package
    COPIES_UNRELATED,    // different packages, or objects that belong to none
} CopyRelation;

typedef LIST(const PluginKey *) PluginKeys;

// The keys for which some file gets several objects. The array must be a flat one.
PluginKeys conflicts_of(Arena *arena, const ConfigArray *array);
CopyRelation conflict_relation(const PluginCopy *a, const PluginCopy *b);
// Reports the keys for which this file gets several objects, and says whether there were any.
bool conflicts_refuse(Arena *arena, const FileConfig *config);
