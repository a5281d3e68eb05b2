// Builds the config tree.
#pragma once

#include "eslintrc/tree.h"

typedef struct {
    const ConfigFile *file;
    const char *match_base; // NULL for the file's own directory
} TopFile;

// What a tree is built from.
typedef struct {

    LIST(TopFile) files;           // in the order they apply
    const char *plugins_directory; // --resolve-plugins-relative-to, or NULL
    Strings rule_directories;
    const IgnoreSource *ignore_file; // may be NULL
    bool eslint_from_cwd;            // prefer the working directory's ESLint to the config's
} TreeInputs;

// Always gives a tree: what did not load is marked in it, and reported.
Tree *tree_load(Arena *arena, Store *store, const TreeInputs *inputs, Diagnostics *diagnostics);
// Whether "root": true is the tree's last word on that key, as ESLint reads it.
bool tree_is_root(const Tree *tree);
