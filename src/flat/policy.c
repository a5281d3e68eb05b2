#include "flat/policy.h"

#include <stdlib.h>

#define RELEASE(major, minor) ((major)*1000L + (minor))

static long release_of(const char *version) {
    char *dot = NULL;
    long major = version ? strtol(version, &dot, 10) : 0;
    if (major < 1 || major > 999)
        return RELEASE(10, 999);
    long minor = *dot == '.' ? strtol(dot + 1, NULL, 10) : 0;
    return RELEASE(major, minor < 0 || minor > 999 ? 0 : minor);
}

Policy policy_of(const Core *core) {
    long release = release_of(core_version(core));
    return (Policy){
        .major = (int)(release / RELEASE(1, 0)),
        .minimatch = release >= RELEASE(10, 0) ? MINIMATCH_11 : MINIMATCH_3,
        .looks_from_file = release >= RELEASE(10, 0),
        .reads_typescript = release >= RELEASE(9, 18),
        .strips_dot_slash = release >= RELEASE(9, 0),
        .lone_star_selects = release < RELEASE(9, 0),
        .allows_no_export = release >= RELEASE(9, 20),
        .has_base_path = release >= RELEASE(9, 30),
        .has_languages = release >= RELEASE(9, 7),
        .has_inline_reports = release >= RELEASE(9, 19),
        .merges_rule_defaults = release >= RELEASE(9, 15),
        .prints_year = release >= RELEASE(9, 13),
        .prints_arrays = release >= RELEASE(10, 0) || release < RELEASE(9, 7),
        .keeps_key_order = release >= RELEASE(10, 0),
        .checks_rule_languages = release >= RELEASE(10, 2),
    };
}

bool policy_adds_rule(const char *name) {
    return str_among(name,
                     WORDS("no-unassigned-vars", "no-useless-assignment", "preserve-caught-error"));
}

bool policy_drops_rule(const char *name) {
    return str_among(name, WORDS("require-jsdoc", "valid-jsdoc"));
}
