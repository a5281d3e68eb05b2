// Which files a block is for, and which are not linted at all.
#pragma once

#include "generate/sections.h"

// Whether ESLint 8 lints what the selector matches, whatever its extension.
bool files_are_added(const Generator *generator, const Selector *selector);

// A block's `files` and `ignores`. Either may be empty.
typedef struct {
    Value *files, *ignores;
    Strings comments; // that say what a function among them tests
} FileChoice;

// For the files of a section that match all of the selectors. The patterns are relative to `base`.
FileChoice files_choose(Generator *generator, const char *base, const ConfigSection *section,
                        Selectors selectors);
// The global `ignores` for the files that ESLint 8 does not lint: patterns, and then functions for
// some extensions. `inherits_rules` is as sections_cut_out takes it.
Value *ignores_for_project(Generator *generator, ConfigSections sections,
                           const bool *inherits_rules);
