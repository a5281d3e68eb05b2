// What differs between the versions of ESLint that read flat configs.
#pragma once

#include "glob/minimatch.h"
#include "model/core.h"

// How many of eslint.config.js, .mjs, .cjs, .ts, .mts and .cts a release looks for.
typedef enum { NAMES_NONE = 0, NAMES_JS = 1, NAMES_JAVASCRIPT = 3, NAMES_ALL = 6 } ConfigNames;

typedef struct {
    int major;
    // The fields below describe one release of each major version. This is set for an earlier
    // release, whose differences Node finds out for policy_adjust.
    bool is_earlier_release;
    MinimatchVersion minimatch;
    ConfigNames config_names;
    const char *lookup_flag;   // the --flag that turns on `looks_from_file`; NULL if there is none
    bool looks_from_file;      // lookup starts at the linted file, not the working directory
    bool reads_flags_variable; // ESLINT_FLAGS
    bool takes_ext;            // the option --ext
    bool prints_with_any_flag; // --print-config does not check the names given to --flag
    bool enters_named_link;    // a link to a directory is walked if it is named
    bool strips_dot_slash;     // "./a" means "a"
    bool backslash_separates;  // a backslash in a pattern is a slash; only on Windows
    bool lone_star_selects;    // "*" makes a file lintable
    bool negation_selects;     // "!a" makes a file lintable
    bool joins_alternatives; // of patterns that must all match, only the last can make it lintable
    bool name_is_no_key;     // `ignores` beside only a "name" are global
    bool adds_globals;       // the command adds an empty "globals"
    bool allows_no_export;   // a config that exports nothing is empty, and no error
    bool has_base_path;      // the key "basePath"
    bool has_languages;      // the key "language", and language options that plugins define
    // A language brings its own default options. Otherwise every language gets JavaScript's.
    bool has_language_defaults;
    bool normalises_languages;  // a language's normalizeLanguageOptions is called
    bool has_inline_reports;    // "reportUnusedInlineConfigs"
    bool merges_rule_defaults;  // a rule's meta.defaultOptions
    bool prints_year;           // "ecmaVersion" is normalised
    bool prints_arrays;         // those in "languageOptions" stay arrays
    bool calls_to_json;         // when "languageOptions" are printed
    bool prints_rules_early;    // "rules" comes before "plugins" and "languageOptions"
    bool keeps_key_order;       // printed keys stay in the order in which blocks brought them
    bool checks_rule_languages; // a rule's meta.languages
} FlatPolicy;

// The policy of the installed version, or of the newest when there is none.
FlatPolicy policy_of(const Core *core);
// Applies the traits that Node found in an earlier release. `traits` may be NULL.
void policy_adjust(FlatPolicy *policy, const Value *traits);
// Whether the newest ESLint has a core rule that the built-in list of names lacks, or the reverse.
bool policy_adds_rule(const char *name);
bool policy_drops_rule(const char *name);
