// An eslintrc's config array, with what only this format needs beside it.
#pragma once

#include "eslintrc/store.h"
#include "model/format.h"

// An Origin, with what only eslintrc needs. A file that is extended twice has two visits.
typedef struct Visit {
    Origin origin;
    const ConfigFile *file;
    const char *match_base;  // what override and ignore patterns are relative to
    const char *plugin_base; // where ESLint 8 looks for plugins
    int depth;               // how many levels of "extends" lead here
    size_t number;           // its position in the order of loading, from 1
} Visit;

// An Entry, with what only eslintrc needs: the top level or one override of a visit's file.
typedef struct Layer {
    Entry entry;
    const Body *body;
    const Visit *visit;
    // If set, nobody wrote this layer. It applies that plugin's processor to files of one
    // extension.
    Plugin *implicit;
    const struct Layer *around; // the override in the same file that contains this one; may be NULL
    size_t brought; // how many of the entries just before it come from its "extends" and "plugins"
    size_t index;   // its position in the array's entries, once the whole tree has loaded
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
    // For each script's real path, the VisitNumbers at which ESLint would have run it again.
    Map visit_numbers;
    Map pending_warnings; // what bind_finish will report, by node and code
    Ignores *ignores;  // the ignore patterns that do not depend on an override; NULL until needed
    bool ignores_vary; // an override extends a config that has ignore patterns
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
