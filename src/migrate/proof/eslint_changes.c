#include "migrate/proof/eslint_changes.h"

#include "generate/compat.h"
#include "model/core_names.h"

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

bool versions_reads_eslintrc(const Rule *rule) {
    return rule->plugin && str_eq(rule->name, "no-unused-modules");
}

static bool sets_option(const Value *options, const char *name) {
    for (size_t i = 0; name && i < options->count; i++)
        if (value_get(options->items[i].value, name))
            return true;
    return false;
}

static void survey_plugin(Migration *m, const Plugin *plugin) {
    bool needs_schemas = m->exporter->newest > OLDEST_ESLINT &&
                         compat_needs_any_options(m->exporter, plugin->install);
    m->needs_schemas |= needs_schemas;
    if (needs_schemas || compat_needs_fixup(m->exporter, plugin->install))
        strings_add_once(m->arena, &m->old_plugins, plugin->name);
}

static void survey_rules(Migration *m, const FileConfig *config, Map *plugins) {
    for (size_t i = 0; i < config->rules.count; i++) {
        const Rule *rule = config->rules.items[i].rule;
        if (!merged_rule_is_on(&config->rules.items[i]))
            continue;
        if (!rule->plugin && m->exporter->newest > OLDEST_ESLINT &&
            core_name_removed_in_9(rule->name))
            strings_add_once(m->arena, &m->retired, rule->id);
        const Setting *options = config->rules.items[i].options_from;
        m->needs_eslintrc |=
            versions_reads_eslintrc(rule) && options &&
            sets_option(options_of(m->arena, options->member->value), "unusedExports");
        if (rule->plugin && rule->plugin->install)
            map_put(m->arena, plugins, rule->plugin->entry, rule->plugin);
    }
}

void versions_survey(Migration *m) {
    Map plugins = {0};
    for (size_t i = 0; i < m->samples.count; i++)
        if (m->samples.items[i]->config)
            survey_rules(m, m->samples.items[i]->config, &plugins);
    for (size_t i = 0; i < plugins.count; i++)
        survey_plugin(m, plugins.items[i].value);
    strings_sort(m->old_plugins);
    strings_sort(m->retired);
}

static bool may_show(const Migration *m, const OwnChange *change) {
    for (size_t i = 0; i < m->samples.count && change->rule; i++) {
        const Effect *effect = m->samples.items[i]->effect;
        for (size_t j = 0; effect && j < effect->rules.count; j++) {
            const RuleEffect *rule = effect->rules.items[j];
            if (str_eq(rule->id, change->rule) && !sets_option(rule->written, change->unless))
                return true;
        }
    }
    return !change->rule;
}

static void add_change(const Migration *m, Value *list, int eslint, const char *rule,
                       const char *change) {
    Value *out = value_add(m->arena, list, NULL, VALUE_OBJECT);
    value_set_number(m->arena, out, "eslint", eslint);
    value_set_text(m->arena, out, "rule", rule);
    value_set_text(m->arena, out, "change", change);
}

static void describe_recommended(const Migration *m, Value *list) {
    for (size_t i = 0; i < m->extended.count; i++) {
        const Extended *extended = m->extended.items[i].value;
        for (size_t j = 0; extended->form != FORM_SNAPSHOT && j < extended->layers.count; j++) {
            if (extended->layers.items[j]->entry.origin->file)
                continue;
            add_change(m, list, 9, NULL,
                       "eslint:recommended and eslint:all get other rules when you upgrade "
                       "@eslint/js, and not before");
            return;
        }
    }
}

void versions_describe_changes(const Migration *m, Value *list) {
    const char *version = core_version(m->core);
    long installed = version ? strtol(version, NULL, 10) : OLDEST_ESLINT;
    if (installed < 9 && m->exporter->newest >= 9)
        describe_recommended(m, list);
    for (size_t i = 0; i < COUNT_OF(own_changes); i++) {
        const OwnChange *change = &own_changes[i];
        if (change->eslint > installed && change->eslint <= m->exporter->newest &&
            may_show(m, change))
            add_change(m, list, change->eslint, change->rule, change->change);
    }
}
