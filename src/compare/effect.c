#include "compare/effect.h"

#include "base/hash.h"

// A plugin that a config makes by wrapping another has that config for its file.
static bool is_made_in_config(const Plugin *plugin) {
    if (!plugin->install || !plugin->install->entry)
        return true;
    const char *entry = plugin->install->entry;
    for (const Origin *origin = plugin->origin; origin; origin = origin->parent)
        if (origin->own && str_eq(origin->file, entry))
            return true;
    return false;
}

static Provider plugin_provider(const Side *side, const Plugin *plugin) {
    const char *name = plugin->name;
    for (const char *scope; (scope = strstr(name, SCOPE_SEPARATOR));)
        name = scope + strlen(SCOPE_SEPARATOR);
    Provider provider = {.label = "an object in a config"};
    if (!is_made_in_config(plugin))
        provider = comparable_provider(side, plugin->install->entry);
    provider.name = str_copy(side->session->arena, name);
    return provider;
}

static Provider rule_source(const Side *side, const ConfigArray *array, const Rule *rule) {
    if (rule->status == RULE_NO_PLUGIN || (rule->plugin && !rule->plugin->install))
        return (Provider){.label = "(not loaded)"};
    if (rule->plugin)
        return plugin_provider(side, rule->plugin);
    if (rule->install && rule->install != array->core->install && rule->install->entry)
        return comparable_provider(side, rule->install->entry); // a directory of rules
    return (Provider){.label = core_label(array->core)};
}

static const RuleEffect *make_rule(const Side *side, const ConfigArray *array,
                                   const MergedRule *merged) {
    Arena *arena = side->session->arena;
    const Rule *rule = merged->rule;
    const Value *about = rule_about(rule);
    const Value *options = value_new(arena, VALUE_ARRAY);
    if (merged->options_from)
        options = options_of(arena, merged->options_from->member->value);
    RuleEffect *effect = NEW(arena, RuleEffect);
    *effect = (RuleEffect){.id = str_copy(arena, rule->id),
                           .name = str_copy(arena, rule->name),
                           .prefix = rule->plugin ? str_copy(arena, rule->plugin->id) : "eslint",
                           .provider = rule_source(side, array, rule),
                           .description = hash_text(value_get_text(about, "description"),
                                                    hash_text(value_get_text(about, "url"), 0)),
                           .severity = merged->severity_from->severity,
                           .written = comparable_value(side, options),
                           .filled = comparable_options(side, rule, options)};
    uint64_t hash = effect->description + value_hash(effect->written) + (uint64_t)effect->severity;
    effect->hash = hash_text(effect->id, hash_text(effect->provider.label, hash));
    return effect;
}

// Thousands of configs may share a setting, and its defaults are filled in once for all of them.
static const RuleEffect *rule_effect(Effects *effects, const ConfigArray *array,
                                     const MergedRule *merged) {
    const Rule *rule = merged->rule;
    const Value *value = merged->options_from ? merged->options_from->member->value : NULL;
    uint64_t key[] = {hash_text(rule->id, value_hash(value)), (uintptr_t)rule->install,
                      (uint64_t)merged->severity_from->severity};
    void **slot = map_slot_bytes(effects->side.session->arena, &effects->rules, key, sizeof key);
    if (!*slot)
        *slot = (void *)make_rule(&effects->side, array, merged);
    return *slot;
}

static uint64_t hash_language(const FileConfig *config) {
    const ConfigArray *array = config->array;
    const Value *parts[] = {config->globals,       config->parser_options,
                            config->language,      config->no_inline_config,
                            config->report_unused, config->report_unused_inline,
                            config->settings};
    Parser parser = merged_parser(config);
    uint64_t hash = hash_text(parser.name, hash_text(parser.file, (uintptr_t)array->core));
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        hash = hash_bytes(&i, sizeof i, hash + value_hash(parts[i]));
    for (size_t i = 0; i < config->env->count; i++) { // in order, since the last one wins
        const Member *member = &config->env->items[i];
        const Environment *environment = map_get(&array->environments, member->key);
        hash += value_hash(member->value);
        if (environment)
            hash += (uintptr_t)environment->definition;
        hash = hash_text(member->key, hash);
    }
    return hash_text(array->format->name, hash);
}

typedef struct {
    const Value *value, *linter_options;
    uint64_t hash;
} Language;

static const Language *language_of(Effects *effects, const FileConfig *config) {
    Arena *arena = effects->side.session->arena;
    uint64_t key = hash_language(config);
    void **slot = map_slot_bytes(arena, &effects->languages, &key, sizeof key);
    if (!*slot) {
        Language *language = *slot = NEW(arena, Language);
        language->value = comparable_language(&effects->side, config);
        language->linter_options = comparable_linter_options(arena, config);
        uint64_t hashes[] = {value_hash(language->value), value_hash(language->linter_options)};
        language->hash = hash_bytes(hashes, sizeof hashes, 0);
    }
    return *slot;
}

static Provider parser_provider(const Side *side, const Entry *from) {
    if (!from || str_eq(from->parser.name, "espree"))
        return (Provider){.label = "espree"};
    if (!from->parser.file)
        return (Provider){.label = str_copy(side->session->arena, from->parser.name)};
    Provider provider = comparable_provider(side, from->parser.file);
    if (str_eq(provider.package, "espree"))
        return (Provider){.label = "espree"};
    return provider;
}

static void add_processor(const Side *side, const Processor *processor, Effect *effect) {
    // A plugin may offer one processor under two names, as ".vue" and "vue".
    const char *name = processor->name;
    if (*name == '.')
        name++;
    effect->processor_name = str_copy(side->session->arena, name);
    if (processor->plugin)
        effect->processor = plugin_provider(side, processor->plugin);
    else
        effect->processor = (Provider){.label = "an object in a config"};
}

const Effect *effect_of(Effects *effects, const FileConfig *config) {
    Arena *arena = effects->side.session->arena, *scratch = arena_child(arena);
    const Language *language = language_of(effects, config);
    Effect effect = {.language = language->value,
                     .linter_options = language->linter_options,
                     .parser = parser_provider(&effects->side, config->parser_from)};
    if (config->processor_from)
        add_processor(&effects->side, &config->processor_from->processor, &effect);
    effect.hash =
        hash_text(effect.processor.label, hash_text(effect.processor_name, language->hash));
    effect.hash = hash_text(effect.parser.label, effect.hash);
    for (size_t i = 0; i < config->rules.count; i++) {
        if (merged_rule_is_on(&config->rules.items[i])) {
            PUSH(scratch, effect.rules,
                 rule_effect(effects, config->array, &config->rules.items[i]));
            effect.hash += LAST(effect.rules)->hash;
        }
    }
    void **slot = map_slot_bytes(arena, &effects->effects, &effect.hash, sizeof effect.hash);
    if (!*slot) {
        Effect *kept = *slot = NEW(arena, Effect);
        *kept = effect;
        kept->rules.capacity = effect.rules.count;
        kept->rules.items = NEW_ARRAY(arena, const RuleEffect *, effect.rules.count);
        for (size_t i = 0; i < effect.rules.count; i++)
            kept->rules.items[i] = effect.rules.items[i];
    }
    arena_free(scratch);
    return *slot;
}
