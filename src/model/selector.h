// Which files an entry of a config array is for. Matching is each format's own.
#pragma once

#include "base/source.h"
#include "glob/glob.h"

// A glob, or a function that only Node can answer.
typedef struct Pattern {
    const char *text;           // as written; for a function, a few words about it
    Glob *glob;                 // for an eslintrc's pattern; otherwise NULL
    size_t test;                // for any other, the format's own number for it
    const struct Pattern *also; // another that must match too, or NULL
    Site site;
} Pattern;

typedef LIST(Pattern) Patterns;

typedef struct Selector {
    Patterns files;               // one of these must match; none means every file
    Patterns excluded;            // `excludedFiles`, or a block's `ignores`
    const struct Selector *outer; // must match too; may be NULL
    const char *base;             // the directory that the patterns are relative to
    bool adds_files;              // ESLint lints what matches, whatever its extension
    size_t index;                 // in the array's list, where `outer` comes earlier
    Site site;
} Selector;

// Each as people are shown it.
Strings patterns_texts(Arena *arena, Patterns patterns);
// "*.ts, *.tsx except *.d.ts, within src/**"
const char *selector_label(Arena *arena, const Selector *selector);
