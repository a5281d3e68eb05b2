#include "migrate/proof/eslint_changes.h"

#include "migrate/proof/proof.h"
#include "packages/known.h"

#include <stdlib.h>

// What a change does to the reports of its rule, or to ESLint's own reports about comments.
typedef enum { KEEPS_REPORTS = 0, ADDS_REPORTS = 1, DROPS_REPORTS = 2, MOVES_REPORTS = 3 } Shift;

typedef struct {
    int eslint;
    const char *rule;   // NULL for a change to ESLint itself
    const char *change; // NULL if another row tells the user of it
    Shift shift;
    unsigned least_options; // with fewer options the rule stays as it was
    const char *unless;     // an option that, if it is set, keeps the rule as it was
    const char *when;       // an option without which the rule stays as it was
    const char *flag;       // it matters only to a script that has this flag
} OwnChange;

// These follow the "Breaking changes for users" of ESLint's guides "Migrate to v9.x" and "Migrate
// to v10.x", and the release notes of 9.0. The plan's steps cover the formatters and `eslint-env`.
static const OwnChange own_changes[] = {
    {9, "camelcase", "takes only strings in \"allow\"", .when = "allow"},
    {9, "complexity", "also counts optional chains and default values", .shift = ADDS_REPORTS},
    {9, "no-constant-condition", "allows `while (true)`", DROPS_REPORTS, .unless = "checkLoops"},
    {9, "no-constructor-return", "refuses options", .least_options = 1},
    {9, "no-implicit-coercion", "also reports `-(-x)` and `x - 0`", .shift = ADDS_REPORTS},
    {9, "no-inner-declarations", "allows functions in blocks of strict code",
     .shift = DROPS_REPORTS},
    {9, "no-invalid-regexp", "minds the case of \"allowConstructorFlags\"", MOVES_REPORTS,
     .when = "allowConstructorFlags"},
    {9, "no-misleading-character-class", "reports each class, not the whole pattern",
     .shift = MOVES_REPORTS},
    {9, "no-restricted-imports", "applies every entry for a module, not only the last",
     .shift = ADDS_REPORTS},
    {9, "no-sequences", "takes no option but \"allowInParentheses\"", .least_options = 1},
    {9, "no-undef", "knows newer built-ins, such as Intl, if the ecmaVersion has them",
     .shift = DROPS_REPORTS},
    {9, "no-unused-vars", "also reports the parameters of `catch`", ADDS_REPORTS,
     .unless = "caughtErrors"},
    {9, "no-unused-vars",
     "no longer applies \"varsIgnorePattern\" to the parameters of `catch`; "
     "\"caughtErrorsIgnorePattern\" does",
     ADDS_REPORTS, .when = "varsIgnorePattern"},
    {9, "no-useless-computed-key", "also checks the members of classes", ADDS_REPORTS,
     .unless = "enforceForClassMembers"},
    {9, "require-jsdoc", "is removed", .shift = DROPS_REPORTS},
    {9, "valid-jsdoc", "is removed", .shift = DROPS_REPORTS},
    {9, NULL, .change = "an `eslint` comment that gives only a severity keeps the rule's options"},
    {9, NULL, "a second `eslint` comment for one rule in a file is an error, and the first applies",
     .shift = ADDS_REPORTS},
    {9, NULL, .change = "an `exported` comment takes only names with commas between them"},
    {9, NULL, "--quiet does not run the rules that only warn", .flag = "--quiet"},
    {9, NULL, "--output-file is written even when it is empty", .flag = "--output-file"},
    {9, NULL, "-o is written even when it is empty", .flag = "-o"},
    {9, NULL, .change = "`eslint` without a path lints the working directory"},
    {9, NULL, .change = "it needs Node 18.18, 20.9 or later"},
    {10, "func-names", "refuses a third option", .least_options = 3},
    {10, "no-invalid-regexp", "refuses a repeated flag in \"allowConstructorFlags\"",
     .when = "allowConstructorFlags"},
    {10, "no-shadow-restricted-names", "also reports `globalThis`", ADDS_REPORTS,
     .unless = "reportGlobalThis"},
    {10, "radix", "ignores \"as-needed\", and always asks for a radix", MOVES_REPORTS,
     .when = "as-needed"},
    {10, NULL, .change = "a name in JSX counts as a reference, for no-unused-vars and no-undef"},
    {10, "no-undef", .shift = ADDS_REPORTS},
    {10, "no-unused-vars", .shift = DROPS_REPORTS},
    {10, NULL, .change = "each file gets the eslint.config.* nearest to it"},
    {10, NULL, .change = "[[:upper:]] and the like are classes in a glob"},
    {10, NULL, .change = "it needs Node 20.19, 22.13, 24 or later"}};

static bool sets_option(const Value *options, const char *name) {
    for (size_t i = 0; name && i < options->count; i++)
        if (value_get(options->items[i].value, name) ||
            str_eq(value_text(options->items[i].value), name))
            return true;
    return false;
}

bool rules_need_eslintrc(const Migration *migration) {
    for (size_t i = 0; i < migration->samples.count; i++) {
        const FileConfig *config = migration->samples.items[i]->config;
        for (size_t j = 0; config && j < config->rules.count; j++) {
            const MergedRule *merged = &config->rules.items[j];
            const KnownPackage *known = known_eslintrc_reader(merged->rule->name);
            if (known && merged->rule->plugin && merged_rule_is_on(merged) &&
                merged->options_from &&
                sets_option(options_of(migration->arena, merged->options_from->member->value),
                            known->eslintrc_option))
                return true;
        }
    }
    return false;
}

static bool touches(const OwnChange *change, const Effect *effect) {
    for (size_t i = 0; effect && i < effect->rules.count; i++) {
        const RuleEffect *rule = effect->rules.items[i];
        if (str_eq(rule->id, change->rule))
            return !sets_option(rule->written, change->unless) &&
                   (!change->when || sets_option(rule->written, change->when)) &&
                   rule->written->count >= change->least_options;
    }
    return false;
}

bool eslint_changes_explain(Migration *migration, const FileConfig *config, ReportChange report) {
    Shift shift = report.is_new ? ADDS_REPORTS : DROPS_REPORTS;
    for (size_t i = 0; i < COUNT_OF(own_changes); i++) {
        const OwnChange *change = &own_changes[i];
        if (change->eslint > report.from && change->eslint <= report.to &&
            str_eq(change->rule, report.rule) && (change->shift & shift) &&
            (!change->rule || touches(change, effect_of(&migration->effects, config))))
            return true;
    }
    return false;
}

static bool may_show(const Migration *migration, const OwnChange *change) {
    const LintCommands *commands = &migration->proof->commands;
    for (size_t i = 0; change->flag && i < commands->count; i++)
        if (strings_have(commands->items[i].flags, change->flag))
            return true;
    for (size_t i = 0; change->rule && i < migration->samples.count; i++)
        if (touches(change, migration->samples.items[i]->effect))
            return change->change != NULL;
    return !change->rule && !change->flag;
}

static void add_change(const Migration *migration, Value *list, int eslint, const char *rule,
                       const char *change) {
    Value *out = value_add(migration->arena, list, NULL, VALUE_OBJECT);
    value_set_number(migration->arena, out, "eslint", eslint);
    value_set_text(migration->arena, out, "rule", rule);
    value_set_text(migration->arena, out, "change", change);
}

static void describe_recommended(const Migration *migration, Value *list) {
    for (size_t i = 0; i < migration->extended.count; i++) {
        const Extended *extended = migration->extended.items[i].value;
        for (size_t j = 0; extended->form != FORM_SNAPSHOT && j < extended->layers.count; j++) {
            if (extended->layers.items[j]->entry.origin->file)
                continue;
            add_change(migration, list, 9, NULL,
                       "eslint:recommended and eslint:all get other rules when you upgrade "
                       "@eslint/js, and not before");
            return;
        }
    }
}

void eslint_changes_describe(const Migration *migration, Value *list) {
    const char *version = core_version(migration->core);
    long installed = version ? strtol(version, NULL, 10) : OLDEST_ESLINT;
    if (installed < 9 && migration->generator->newest >= 9)
        describe_recommended(migration, list);
    for (size_t i = 0; i < COUNT_OF(own_changes); i++) {
        const OwnChange *change = &own_changes[i];
        if (change->eslint > installed && change->eslint <= migration->generator->newest &&
            may_show(migration, change))
            add_change(migration, list, change->eslint, change->rule, change->change);
    }
}
