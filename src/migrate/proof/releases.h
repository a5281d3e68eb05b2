// Which release of a package to install for each major version of ESLint. The tool asks no
// registry, so this is what it knows of the releases that are not installed.
#pragma once

// Stands for a version of ESLint for which no release is known that can simply be installed.
#define NO_RELEASE ""

typedef struct {
    const char *name; // if it ends in "/", the entry is for every package of that scope
    // The oldest release to use on ESLint 8.57, 9 and 10: "8" or "8.15". NULL if it is not known.
    const char *least[3];
    const char *family; // other names, with spaces between them, that must keep the same version
    const char *needs;  // likewise "name@least" for what its releases for 9 and 10 need beside them
    const char *caveat; // what else the user has to know when moving it to 9 or 10
} Releases;

// A package that is not known gets an empty entry.
const Releases *releases_of(const char *name);
// `eslint` is 8, 9 or 10.
const char *releases_least(const Releases *releases, int eslint);
