// What ESLint's newer versions change by themselves, whatever the config.
#include "migrate/proof/proof.h"

#include "packages/known.h"

#include <stdlib.h>

typedef struct {
    int eslint;
    const char *rule;   // NULL for a change to ESLint itself
    const char *unless; // an option that, if it is set, keeps the rule as it was; may be NULL
    const char *change;
} OwnChange;

static const OwnChange own_changes[] = {
    {9, "complexity", NULL, "also counts optional chains and default values"},
    {9, "no-constant-condition", "checkLoops", "allows `while (true)`"},
    {9, "no-implicit-coercion", NULL, "also reports `-(-x)` and `x - 0`"},
    {9, "no-inner-declarations", NULL, "allows functions in blocks of strict code"},
    {9, "no-invalid-regexp", NULL, "minds the case of \"allowConstructorFlags\""},
    {9, "no-misleading-character-class", NULL, "reports each class, not the whole pattern"},
    {9, "no-restricted-imports", NULL, "applies every entry for a module, not only the last"},
    {9, "no-undef", NULL, "knows newer built-ins, such as Intl, if the ecmaVersion has them"},
    {9, "no-unused-vars", "caughtErrors", "also reports the parameters of `catch`"},
    {9, "no-useless-computed-key", "enforceForClassMembers", "also checks the members of classes"},
    {9, "require-jsdoc", NULL, "is removed"},
    {9, "valid-jsdoc", NULL, "is removed"},
    {9, NULL, NULL, "an `eslint` comment that gives only a severity keeps the rule's options"},
    {10, "no-shadow-restricted-names", "reportGlobalThis", "also reports `globalThis`"},
    {10, NULL, NULL, "a name in JSX counts as a reference, for no-unused-vars and no-undef"}};

static bool sets_option(const Value *options, const char *name) {
    for (size_t i = 0; name && i < options->count; i++)
        if (value_get(options->items[i].value, name))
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

static bool may_show(const Migration *migration, const OwnChange *change) {
    for (size_t i = 0; i < migration->samples.count && change->rule; i++) {
        const Effect *effect = migration->samples.items[i]->effect;
        for (size_t j = 0; effect && j < effect->rules.count; j++) {
            const RuleEffect *rule = effect->rules.items[j];
            if (str_eq(rule->id, change->rule) && !sets_option(rule->written, change->unless))
                return true;
        }
    }
    return !change->rule;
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
