// Checks a rule's options against the schema of the copy that it resolved to.
#pragma once

#include "eslintrc/rulebook.h"
#include "schema/schema.h"

// What has been checked in this run, since many trees share the same packages.
typedef struct {
    PatternCache patterns;
    Arena *scratch; // emptied after each check
    Map valid;      // by the addresses of a value and a definition
} OptionChecker;

// Reports `invalid-options` at the value that is wrong. `setting` is the rule's name and value.
void options_check(OptionChecker *checker, const Rulebook *book, const Rule *rule, Source *source,
                   const Member *setting);
// Whether that would report nothing.
bool options_are_valid(OptionChecker *checker, const Rule *rule, const Member *setting);
// Checks every setting that is on, as ESLint does, whether or not it applies or wins.
void options_check_all(OptionChecker *checker, const Rulebook *book);
// The same, and gives each setting its `options` with the defaults that ESLint would write in.
void options_fill_defaults(OptionChecker *checker, const Rulebook *book);
