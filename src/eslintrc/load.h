// Builds the config tree.
#pragma once

#include "eslintrc/tree.h"

// A config that the tree starts from, which no other config extends.
typedef struct {
    const ConfigFile *file;
    const char *match_base; // what its patterns are relative to; NULL for the file's own directory
} TopFile;

// What a tree is built from.
typedef struct {
    LIST(TopFile) files;           // in the order they apply
    const char *plugins_directory; // --resolve-plugins-relative-to, or NULL
    Strings rule_directories;
    const IgnoreSource *ignore_file; // may be NULL
} TreeInputs;

// Always returns a tree. Whatever did not load is reported, and marked in the tree.
Tree *tree_load(Arena *arena, Store *store, const TreeInputs *inputs, Diagnostics *diagnostics);
// Whether the last config that sets "root", outside any override, sets it to true.
bool tree_is_root(const Tree *tree);
