#include "packages/known.h"

#include "base/str.h"

const KnownPackage known_packages[] = {
    {"@angular-eslint/eslint-plugin", "the dependencies of angular-eslint 18",
     .flat_package = "angular-eslint"},
    {"@angular-eslint/eslint-plugin-template", "the dependencies of angular-eslint 18",
     .flat_package = "angular-eslint"},
    {"@angular-eslint/template-parser", "the dependencies of angular-eslint 18",
     .flat_package = "angular-eslint"},
    {"@babel/", "lib/configuration.cjs of @babel/eslint-parser 7", .parses_modules = true},
    {"@eslint/compat", "the peerDependencies of its version 2", .least_major_for_10 = 2},
    {"@eslint/eslintrc", "the version that ESLint 8.57 depends on", .least_major = 2,
     .least_major_for_10 = 2},
    {ESLINT_PATCH_PACKAGE, "its README", .only_patches_eslintrc = true},
    {"@typescript-eslint/", "our own choice, to keep lines short", .short_name = "ts"},
    {"@typescript-eslint/eslint-plugin", "the dependencies of typescript-eslint 8",
     .flat_package = "typescript-eslint", .short_name = "ts"},
    {"@typescript-eslint/parser", "the dependencies of typescript-eslint 8",
     .flat_package = "typescript-eslint", .short_name = "ts"},
    {"angular-eslint", "the config that dist/utils.js of @angular-eslint/schematics writes",
     .import_name = "angular"},
    {"babel-eslint", "lib/index.js of its version 10.1", .parses_modules = true},
    {"eslint-config-next", "its parser.js, which exports Babel's parser", .parses_modules = true},
    {"eslint-plugin-html",
     "its CHANGELOG.md: flat config came in 8.0, and a fix for unknown extensions in 8.1",
     .flat_config_version = "8.1"},
    {"eslint-plugin-i", "its lib/rules/no-unused-modules.js, which uses FileEnumerator",
     .eslintrc_rule = "no-unused-modules", .eslintrc_option = "unusedExports"},
    {"eslint-plugin-import", "its lib/rules/no-unused-modules.js, which uses FileEnumerator",
     .eslintrc_rule = "no-unused-modules", .eslintrc_option = "unusedExports"},
    {"globals", "the dependencies of @eslint/eslintrc 2", .least_major = 13,
     .least_major_for_10 = 13},
    {"typescript-eslint", "the examples in its dist/config-helper.d.ts", .import_name = "tseslint"},
    {0}};

const KnownPackage *known_package(const char *name) {
    static const KnownPackage unknown = {0};
    const KnownPackage *found = &unknown;
    for (const KnownPackage *known = known_packages; name && known->name; known++) {
        if (str_eq(name, known->name))
            return known;
        if (str_ends(known->name, "/") && str_starts(name, known->name))
            found = known;
    }
    return found;
}

const KnownPackage *known_eslintrc_reader(const char *rule) {
    for (const KnownPackage *known = known_packages; known->name; known++)
        if (known->eslintrc_rule && str_eq(rule, known->eslintrc_rule))
            return known;
    return NULL;
}

// The dist/index.js of @typescript-eslint/parser calls it "typescript-eslint/parser".
const char *known_parser_spelling(const char *label) {
    return *label == '@' ? label + 1 : label;
}
