// ESLint's bulk suppressions. For each file and rule, eslint-suppressions.json says how many errors
// ESLint is to hide. It hides none of them if there are more than that, and never hides a warning.
#pragma once

#include "model/core.h"

typedef struct {
    const char *file; // absolute
    const char *rule; // as ESLint's reports name it
    size_t count;
    Site site; // of the rule's name in eslint-suppressions.json
} Suppression;

typedef LIST(const Suppression *) SuppressionList;
typedef struct Suppressions Suppressions;

// The suppressions that this ESLint would apply. It reads them from the directory where it runs,
// which is taken to be the working directory, or run->directory for a project that is elsewhere.
// NULL if there is no such file, or if ESLint is too old for it. One that cannot be read is
// reported, and has no entries. The file is read once in a run.
const Suppressions *suppressions_read(Run *run, const Core *core);

// These two accept NULL for `suppressions`.

// The entry for an absolute path and a rule, or NULL.
const Suppression *suppressions_find(const Suppressions *suppressions, const char *file,
                                     const char *rule);
// The entries of every file for this rule, in the order in which they are written.
SuppressionList suppressions_of_rule(Arena *arena, const Suppressions *suppressions,
                                     const char *rule);
