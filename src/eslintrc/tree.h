// An eslintrc's config array, with what only this format needs beside it.
#pragma once

#include "eslintrc/store.h"
#include "model/format.h"

// One application of a config file.
typedef struct Visit {
    Origin origin;
    const ConfigFile *file;
    const char *match_base;  // what override and ignore patterns are relative to
    const char *plugin_base; // where ESLint 8 looks for plugins
    int depth;               // of "extends"
    size_t number;           // in the order of loading
} Visit;

// One config or override as it is applied.
typedef struct Layer {
    Entry entry;
    const Body *body;
    const Visit *visit;
    Plugin *implicit;           // this layer only applies that plugin's processor for an extension
    const struct Layer *around; // the override of the same file that it is inside; may be NULL
    size_t brought;             // how many entries just before it its own "extends" brought
    size_t index;               // among the array's entries, once the tree is whole
} Layer;

typedef LIST(size_t) VisitNumbers;

typedef struct {
    ConfigArray array;
    ConfigReader *reader;
    Store *store;
    const ModePolicy *policy;
    Diagnostics *diagnostics;
    Map namespace;                    // `eslint` mode: the Plugin that each name means
    LIST(Install *) rule_directories; // --rulesdir
    Map visit_numbers;    // Numbers by a script's real path: each time that it was run anew
    Map pending_warnings; // by node and code: what was let through, for one warning about each
                          // config
    Ignores *ignores;     // of the entries for every file, once they are wanted
    bool ignores_vary;    // an override brings ignore patterns
} Tree;

static inline Tree *tree_of(const ConfigArray *array) {
    return (Tree *)array;
}

static inline Layer *tree_layer(const Tree *tree, size_t index) {
    return (Layer *)tree->array.entries.items[index];
}

static inline const Visit *visit_of(const Origin *origin) {
    return (const Visit *)origin;
}
