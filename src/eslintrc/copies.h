// Warnings about a plugin that has several copies in the tree. One install that several configs
// declare is "split" when the mode keeps those declarations apart, where ESLint 8 would merge them.
#pragma once

#include "eslintrc/tree.h"
#include "model/format.h"

// Warns where the user sets one copy of a rule, and another stays on.
void copies_warn_of_shadows(Arena *arena, const FileConfig *config);
// Warns where an inline comment names one copy of a rule, and another stays on.
void copies_warn_of_comment(Arena *arena, const FileConfig *config, const Rule *rule,
                            const Name *name);
// Warns of each other way in which keeping one install apart changes what ESLint 8 reports.
void copies_warn_of_splits(Arena *arena, const FileConfig *config);
// Notes that ESLint 8 would merge the copies of a plugin that the rules belong to.
void copies_note(Arena *arena, const FileConfig *config);
