#include "migrate/config/corrections.h"

#include "eslintrc/language.h"
#include "migrate/config/global_corrections.h"
#include "migrate/config/rule_directories.h"
#include "query/describe.h"

#define FEATURE "ecmaFeatures."

typedef struct {
    Arena *arena;
    const Mismatch *mismatch;
    FileConfig wanted; // the sample's, in flat config's terms
    Correction *correction;
    size_t corrected;
} Corrector;

// The names that a table of changes has in any of its three parts.
static Strings changed_names(const Corrector *corrector, const char *table) {
    Strings names = {0};
    for (const char *const *part = WORDS("added", "removed", "changed"); *part; part++) {
        const Value *members = value_get(value_get(corrector->mismatch->changes, table), *part);
        for (size_t i = 0; i < value_count(members); i++)
            PUSH(corrector->arena, names, members->items[i].key);
    }
    return names;
}

static Value *object_in(Arena *arena, Value **object, const char *key) {
    if (!*object)
        *object = value_new(arena, VALUE_OBJECT);
    Value *inner = key ? value_get(*object, key) : *object;
    if (value_is(inner, VALUE_OBJECT))
        return inner;
    return value_add(arena, *object, key, VALUE_OBJECT);
}

// A copy without spans, which would be mistaken for places in the file that the value is added to.
static Value *copy_without_spans(Arena *arena, const Value *value) {
    Value *copy = value_new(arena, value->kind);
    if (!value_is_container(value))
        *copy = *value;
    copy->span = (Span){0};
    copy->identity = value->identity;
    for (size_t i = 0; i < value_count(value); i++) {
        const Member *member = &value->items[i];
        if (member->key)
            value_set(arena, copy, member->key, copy_without_spans(arena, member->value));
        else
            value_push(arena, copy, copy_without_spans(arena, member->value));
    }
    return copy;
}

static void set(Corrector *corrector, Value *object, const char *key, const Value *value) {
    value_set(corrector->arena, object, key, copy_without_spans(corrector->arena, value));
    corrector->corrected++;
}

// Flat config merges objects deeply, so only what differs inside them is written.
static void set_difference(Corrector *corrector, Value *object, const char *key,
                           const Value *wanted, const Value *present) {
    if (!wanted || (present && value_equal(wanted, present)))
        return;
    bool is_module = wanted->identity && str_ends(wanted->identity, "#exports");
    if (!value_is(wanted, VALUE_OBJECT) || !value_is(present, VALUE_OBJECT) || is_module) {
        set(corrector, object, key, wanted);
        return;
    }
    for (size_t i = 0; i < wanted->count; i++) {
        const char *name = wanted->items[i].key;
        const Value *inner = value_get(wanted, name), *now = value_get(present, name);
        if (inner && !(now && value_equal(inner, now)))
            set_difference(corrector, object_in(corrector->arena, &object, key), name, inner, now);
    }
}

// NULL if the eslintrc has no rule that the flat config calls so.
static const Rule *rule_called(Arena *arena, const ConfigArray *array, const char *id) {
    const Rule *rule = map_get(&array->rules, id);
    if (!rule && str_starts(id, RULESDIR_PLUGIN "/"))
        rule = map_get(&array->rules, id + strlen(RULESDIR_PLUGIN "/"));
    if (rule && str_eq(rule_directories_id(arena, array, rule), id))
        return rule;
    return NULL;
}

static void correct_rules(Corrector *corrector) {
    Strings ids = changed_names(corrector, "rules");
    const FileConfig *config = corrector->mismatch->sample->config;
    for (size_t i = 0; i < ids.count; i++) {
        const Rule *rule = rule_called(corrector->arena, config->array, ids.items[i]);
        MergedRule merged = {0};
        if (rule)
            merged = rule_merge(rule, config->matched);
        const Value *setting = value_string(corrector->arena, "off");
        if (merged.severity_from && merged_rule_is_on(&merged))
            setting = describe_setting(corrector->arena, merged.severity_from->severity,
                                       merged.options_from);
        set(corrector, object_in(corrector->arena, &corrector->correction->rules, NULL),
            ids.items[i], value_count(setting) == 1 ? setting->items[0].value : setting);
    }
}

// Only Espree knows "commonjs", which is a script with `globalReturn` and four globals.
static bool is_commonjs(const Effect *effect) {
    const Value *globals = value_get(effect->language, "globals");
    return str_eq(effect->parser.label, "espree") &&
           value_get(value_get(effect->language, "parserOptions"), FEATURE "globalReturn") &&
           str_eq(value_get_text(globals, "exports"), "writable") && value_get(globals, "global") &&
           value_get(globals, "module") && value_get(globals, "require");
}

static void set_language(Corrector *corrector, const char *key, const Value *value) {
    set(corrector, object_in(corrector->arena, &corrector->correction->language, NULL), key, value);
    // What a preset has put among the parser's options would win.
    if (value_get(corrector->mismatch->config->parser_options, key))
        set(corrector,
            object_in(corrector->arena, &corrector->correction->language, "parserOptions"), key,
            value);
}

static void correct_parsing(Corrector *corrector) {
    Strings language = changed_names(corrector, "languageOptions"),
            options = changed_names(corrector, "parserOptions");
    bool returns = strings_have(options, FEATURE "globalReturn");
    bool wants_commonjs = is_commonjs(corrector->mismatch->sample->effect);
    bool was_commonjs =
        str_eq(value_get_text(corrector->mismatch->config->language, "sourceType"), "commonjs");
    if (strings_have(language, "ecmaVersion"))
        set_language(corrector, "ecmaVersion",
                     value_get(corrector->wanted.language, "ecmaVersion"));
    if (strings_have(language, "sourceType") || (returns && (was_commonjs || wants_commonjs))) {
        if (wants_commonjs)
            set_language(corrector, "sourceType", value_string(corrector->arena, "commonjs"));
        else
            set_language(corrector, "sourceType",
                         value_get(corrector->wanted.language, "sourceType"));
    }
    const Value *features = value_get(corrector->wanted.parser_options, "ecmaFeatures");
    for (size_t i = 0; i < options.count; i++) {
        const char *key = options.items[i];
        if (str_eq(key, FEATURE "globalReturn") && (was_commonjs || wants_commonjs))
            continue;
        Value *object =
            object_in(corrector->arena, &corrector->correction->language, "parserOptions");
        if (!str_starts(key, FEATURE)) {
            set_difference(corrector, object, key, value_get(corrector->wanted.parser_options, key),
                           value_get(corrector->mismatch->config->parser_options, key));
            continue;
        }
        const Value *wanted = value_get(features, key + strlen(FEATURE));
        set(corrector, object_in(corrector->arena, &object, "ecmaFeatures"), key + strlen(FEATURE),
            wanted ? wanted : value_boolean(corrector->arena, false));
    }
}

static bool is_changed(const Corrector *corrector, const char *key) {
    return value_is(value_get(corrector->mismatch->changes, key), VALUE_OBJECT);
}

static void correct_singles(Corrector *corrector) {
    const FileConfig *config = corrector->mismatch->sample->config;
    if (is_changed(corrector, "parser") && config->parser_from &&
        config->parser_from->parser.file) {
        corrector->correction->parser_from = config->parser_from;
        corrector->corrected++;
    }
    if (is_changed(corrector, "processor") && config->processor_from) {
        corrector->correction->processor_from = config->processor_from;
        corrector->corrected++;
    }
    for (const char *const *key = WORDS("noInlineConfig", "reportUnusedDisableDirectives"); *key;
         key++)
        if (is_changed(corrector, *key))
            set(corrector,
                object_in(corrector->arena, &corrector->correction->linter_options, NULL), *key,
                value_get(corrector->mismatch->sample->effect->language, *key));
}

static bool has_modules(const Migration *migration) {
    for (size_t i = 0; i < migration->samples.count; i++) {
        const Effect *effect = migration->samples.items[i]->effect;
        if (effect &&
            str_eq(value_get_text(value_get(effect->language, "languageOptions"), "sourceType"),
                   "module"))
            return true;
    }
    return false;
}

void correction_ask_for_commonjs(const Migration *migration, const Mismatch *mismatch) {
    const char *type = value_get_text(mismatch->config->language, "sourceType");
    if (!is_commonjs(mismatch->sample->effect) || !str_eq(type, "script") ||
        !has_modules(migration))
        return;
    value_set_boolean(migration->arena,
                      value_get(value_get(mismatch->changes, "parserOptions"), "removed"),
                      FEATURE "globalReturn", true);
}

bool correction_add(Migration *migration, const Mismatch *mismatch, Correction *correction) {
    Corrector corrector = {.arena = migration->arena,
                           .mismatch = mismatch,
                           .wanted = *mismatch->sample->config,
                           .correction = correction};
    language_restate(migration->arena, &corrector.wanted);
    correct_rules(&corrector);
    correct_parsing(&corrector);
    correct_singles(&corrector);
    Strings settings = changed_names(&corrector, "settings");
    for (size_t i = 0; i < settings.count; i++)
        set_difference(&corrector, object_in(migration->arena, &correction->settings, NULL),
                       settings.items[i], value_get(corrector.wanted.settings, settings.items[i]),
                       value_get(mismatch->config->settings, settings.items[i]));
    if (changed_names(&corrector, "globals").count)
        corrector.corrected += global_corrections_add(migration->arena, mismatch, correction);
    return corrector.corrected > 0;
}
