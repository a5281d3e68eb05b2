// Which files an entry of a config array is for. Each format does its own matching.
#pragma once

#include "base/source.h"
#include "glob/glob.h"

// One item of "files" or "ignores": a glob, or in flat config a function that only Node can call.
typedef struct Pattern {
    const char *text; // the glob as it is written, or a few words that describe the function
    Glob *glob;       // the compiled pattern of an eslintrc; NULL in flat config
    size_t test;      // in flat config, the number by which that format knows the pattern
    bool is_function; // so `text` is no glob, even where it reads like one
    // Another pattern that must match too, as in `files: [["src/**", "**/*.ts"]]`. May be NULL.
    const struct Pattern *also;
    Site site;
} Pattern;

typedef LIST(Pattern) Patterns;

typedef struct Selector {
    Patterns files;               // one of these must match; an empty list means every file
    Patterns excluded;            // an override's `excludedFiles`, or a block's `ignores`
    const struct Selector *outer; // an enclosing selector, which must match too; may be NULL
    const char *base;             // the directory that the patterns are relative to
    bool adds_files;              // ESLint lints the files that match, whatever their extension
    size_t index; // its position in the array's `selectors`, always later than that of `outer`
    Site site;
} Selector;

// The text of each pattern, as messages show it.
Strings patterns_texts(Arena *arena, Patterns patterns);
// The whole selector in words: "*.ts, *.tsx except *.d.ts, within src/**".
const char *selector_label(Arena *arena, const Selector *selector);
