#include "flat/policy.h"

#include "platform/system.h"

#include <stdlib.h>

#define RELEASE(major, minor) ((major)*1000L + (minor))

static long release_of(const char *version) {
    char *dot = NULL;
    long major = version ? strtol(version, &dot, 10) : 0;
    if (major < 1 || major > 999)
        return RELEASE(10, 999);
    long minor = *dot == '.' ? strtol(dot + 1, NULL, 10) : 0;
    if (minor < 0 || minor > 999)
        minor = 0;
    return RELEASE(major, minor);
}

static ConfigNames config_names_of(long release) {
    if (release >= RELEASE(9, 18))
        return NAMES_ALL;
    if (release >= RELEASE(8, 57))
        return NAMES_JAVASCRIPT;
    return release >= RELEASE(8, 23) ? NAMES_JS : NAMES_NONE;
}

static const char *lookup_flag_of(long release) {
    if (release >= RELEASE(10, 0) || release < RELEASE(9, 12))
        return NULL;
    if (release >= RELEASE(9, 30))
        return "v10_config_lookup_from_file";
    return "unstable_config_lookup_from_file";
}

FlatPolicy policy_of(const Core *core) {
    long release = release_of(core_version(core));
    int major = (int)(release / RELEASE(1, 0));
    bool is_9_or_later = major > 8, is_10_or_later = major > 9;
    long newest = major == 9 ? RELEASE(9, 39) : RELEASE(10, 17);
    return (FlatPolicy){
        .major = major,
        .is_earlier_release = is_9_or_later && release < newest,
        .minimatch = is_10_or_later ? MINIMATCH_11 : MINIMATCH_3,
        .looks_from_file = is_10_or_later,
        .config_names = config_names_of(release),
        .lookup_flag = lookup_flag_of(release),
        .reads_flags_variable = release >= RELEASE(9, 27),
        .takes_ext = release >= RELEASE(9, 21),
        .prints_with_any_flag = release == RELEASE(9, 6),
        .enters_named_link = release >= RELEASE(9, 12),
        .strips_dot_slash = is_9_or_later,
        .backslash_separates = OS_WINDOWS && !is_9_or_later,
        .lone_star_selects = !is_9_or_later,
        .negation_selects = !is_9_or_later,
        .joins_alternatives = !is_9_or_later,
        .name_is_no_key = release >= RELEASE(8, 57) && !str_eq(core_version(core), "8.57.0"),
        .allows_no_export = is_9_or_later,
        .has_base_path = is_9_or_later,
        .has_languages = is_9_or_later,
        .has_language_defaults = is_9_or_later,
        .normalises_languages = is_9_or_later,
        .has_inline_reports = is_9_or_later,
        .merges_rule_defaults = is_9_or_later,
        .checks_rule_languages = is_10_or_later,
        .adds_globals = !is_9_or_later,
        .prints_year = is_9_or_later,
        .prints_arrays = major != 9,
        .calls_to_json = true,
        .prints_rules_early = is_9_or_later,
        .keeps_key_order = is_10_or_later,
    };
}

void policy_adjust(FlatPolicy *policy, const Value *traits) {
    const struct {
        const char *name;
        bool *field;
    } fields[] = {
        {"stripsDotSlash", &policy->strips_dot_slash},
        {"loneStarSelects", &policy->lone_star_selects},
        {"negationSelects", &policy->negation_selects},
        {"joinsAlternatives", &policy->joins_alternatives},
        {"allowsNoExport", &policy->allows_no_export},
        {"hasBasePath", &policy->has_base_path},
        {"hasLanguages", &policy->has_languages},
        {"hasLanguageDefaults", &policy->has_language_defaults},
        {"normalisesLanguages", &policy->normalises_languages},
        {"hasInlineReports", &policy->has_inline_reports},
        {"mergesRuleDefaults", &policy->merges_rule_defaults},
        {"checksRuleLanguages", &policy->checks_rule_languages},
        {"addsGlobals", &policy->adds_globals},
        {"printsYear", &policy->prints_year},
        {"printsArrays", &policy->prints_arrays},
        {"callsToJson", &policy->calls_to_json},
        {"printsRulesEarly", &policy->prints_rules_early},
        {"keepsKeyOrder", &policy->keeps_key_order},
    };
    for (size_t i = 0; traits && i < COUNT_OF(fields); i++)
        *fields[i].field = value_truthy(value_get(traits, fields[i].name));
    if (traits && OS_WINDOWS && policy->minimatch == MINIMATCH_3)
        policy->backslash_separates = !value_truthy(value_get(traits, "escapesOnWindows"));
    if (value_truthy(value_get(traits, "hasMinimatch10")))
        policy->minimatch = MINIMATCH_10;
}

bool policy_adds_rule(const char *name) {
    return str_among(name,
                     WORDS("no-unassigned-vars", "no-useless-assignment", "preserve-caught-error"));
}

bool policy_drops_rule(const char *name) {
    return str_among(name, WORDS("require-jsdoc", "valid-jsdoc"));
}
