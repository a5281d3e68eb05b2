// What this tool knows of particular packages and cannot find out from their files.
#pragma once

#include <stdbool.h>

// Every field but the first two is zero where it does not apply.
typedef struct {
    const char *name;   // if it ends in "/", the entry is for the other packages of that scope
    const char *source; // where these facts can be checked

    bool parses_modules;             // its parser takes a file for a module unless told otherwise
    bool only_patches_eslintrc;      // so a flat config has no use for it
    const char *flat_config_version; // the version to upgrade to for flat config
    const char *flat_package;        // the package that has its flat presets, and replaces it
    // A rule that reads an eslintrc by itself, whichever config ESLint uses, when the option is
    // set.
    const char *eslintrc_rule, *eslintrc_option;

    const char *short_name;  // to start the name of a variable with, in place of its own name
    const char *import_name; // what its documentation calls its default export

    int least_major;        // the oldest major version that a generated config can import
    int least_major_for_10; // the same, for a config that must also run on ESLint 10
} KnownPackage;

#define ESLINT_PATCH_PACKAGE "@rushstack/eslint-patch"
// The major version of the package `globals` whose lists ESLint 8 uses.
#define ESLINT_8_GLOBALS "13"

// In the order of their names. The last entry's name is NULL.
extern const KnownPackage known_packages[];

// The entry for a package's name, which may be NULL. A package that is not known gets an empty one.
const KnownPackage *known_package(const char *name);
// The entry whose `eslintrc_rule` has this name, or NULL. A fork keeps the names of its rules.
const KnownPackage *known_eslintrc_reader(const char *rule);
// A package's name or label as its parser may spell it in `meta.name`. Two spellings of one
// package give the same text.
const char *known_parser_spelling(const char *label);
