// What changes between two configs: over every file of a project, or as plain `diff` shows it.
#pragma once

#include "compare/effect.h"

// The files that have one effect before and one after.
typedef struct {
    const Effect *old, *new;
    const Value *changes; // see effect_changes
    size_t files;
    Strings examples; // the first few, and the first of each extension
} EffectPair;

// Paths of files are relative to the roots.
typedef struct {
    Effects old, new;
    Map pairs;                  // Pair, by its two effects
    Strings only_old, only_new; // the files that only that side lints, sorted
    Value *renamed;             // the new ID of each rule that has one, by its old ID
    size_t files;               // that either side lints
    size_t different;           // those among them for which anything changes
} Comparison;

// The sessions may share a host, and are left open. The absolute paths in `except` do not count
// when only one side lints them, and neither do the configs that are compared.
Comparison *compare_projects(Session *old, Session *new, Strings except);
// Adds the comparison to a document, in the form that docs/reference/json.md describes.
void compare_describe(const Comparison *comparison, Value *document);
// `diff --all-files`, which is both of those. Says whether anything differs.
bool query_compare(Session *old, Session *new, Value *document);

// Plain `diff`: compares the two rule maps. Closes `old` before it starts on `new`. Says whether
// they differ.
bool query_diff(Session *old, Session *new, Value *document);
