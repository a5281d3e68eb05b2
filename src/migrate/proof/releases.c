#include "migrate/proof/releases.h"

#include "base/str.h"

#define TYPESCRIPT "typescript@4.8.4"
#define NX "nx @nx/ @nrwl/"
#define SWC "@swc-node/register@1.8 @swc/core@1.4.13 @swc/helpers@0.5.17 "
#define NX_NEEDS "@typescript-eslint/@8.15 eslint-config-prettier@10 " SWC TYPESCRIPT
#define NX_CAVEAT "Nx's packages move together. `nx migrate` updates Nx's own files to match."

// The newest releases of Nx and angular-eslint need a new TypeScript or Angular too, which is more
// than an upgrade of ESLint should bring.
// The versions are from the packages' "peerDependencies", except where a comment gives the reason.
static const Releases known[] = {
    {"@angular-eslint/",
     {NULL, "18", NO_RELEASE},
     "@angular-eslint/ angular-eslint",
     .caveat = "angular-eslint's major version follows Angular's, so upgrade Angular first."},
    {"@babel/eslint-parser", .least = {"7.16", "7.25", NULL}},
    {"@eslint/compat", .least = {"1", "1", "2"}},
    {"@nx/eslint", {"17", "20", NO_RELEASE}, NX, NX_NEEDS, NX_CAVEAT},
    {"@nx/eslint-plugin", {"17", "20", NO_RELEASE}, NX, NX_NEEDS, NX_CAVEAT},
    // Earlier releases of 8 wrap core rules in a way that crashes ESLint 9.15 and later.
    {"@typescript-eslint/", .least = {"5", "8.15", "8.56"}, .needs = TYPESCRIPT},
    {"eslint-config-airbnb", .least = {"19", NO_RELEASE, NO_RELEASE}},
    {"eslint-config-airbnb-base", .least = {"15", NO_RELEASE, NO_RELEASE}},
    {"eslint-config-airbnb-typescript", .least = {"17", NO_RELEASE, NO_RELEASE},
     .caveat = "eslint-config-airbnb-typescript sets rules that typescript-eslint 8 has removed. "
               "Turn off those that `doctor` names."},
    // Version 16 has only flat configs, which FlatCompat cannot extend.
    {"eslint-config-next", .least = {"12", "15", NO_RELEASE}, .needs = TYPESCRIPT},
    {"eslint-config-react-app", .least = {"7", NO_RELEASE, NO_RELEASE}},
    {"eslint-config-standard", .least = {"17", NO_RELEASE, NO_RELEASE}},
    {"eslint-plugin-flowtype", .least = {"8", NO_RELEASE, NO_RELEASE}},
    // Before 2.31 it cannot parse an imported file under flat config.
    {"eslint-plugin-import", .least = {"2.31", "2.31", NO_RELEASE}},
    {"eslint-plugin-jest", .least = {"25", "28", "29.13"}},
    {"eslint-plugin-jsdoc", .least = {"37", "48", "63"}},
    {"eslint-plugin-jsx-a11y", .least = {"6.5", "6.10", NO_RELEASE}},
    {"eslint-plugin-promise", .least = {"6", "6.6", "7.3"}},
    {"eslint-plugin-react", .least = {"7.28", "7.37", NO_RELEASE}},
    {"eslint-plugin-react-hooks", .least = {"4.3", "5", "7.1"}},
    {"eslint-plugin-unused-imports", .least = {"2", "4", "4.4"}},
    {"eslint-plugin-vue", .least = {"8", "9.33", "10.13"}},
    {"typescript-eslint", .least = {"7", "8.15", "8.56"}, .needs = TYPESCRIPT}};

const Releases *releases_of(const char *name) {
    static const Releases unknown = {0};
    for (size_t i = 0; name && i < COUNT_OF(known); i++)
        if (str_eq(name, known[i].name) ||
            (str_ends(known[i].name, "/") && str_starts(name, known[i].name)))
            return &known[i];
    return &unknown;
}

const char *releases_least(const Releases *releases, int eslint) {
    return releases->least[eslint - 8];
}
