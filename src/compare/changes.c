#include "compare/changes.h"

static Value *change_of(Arena *arena, const Value *old, const Value *new) {
    Value *change = value_new(arena, VALUE_OBJECT);
    value_set(arena, change, "old", old);
    value_set(arena, change, "new", new);
    return change;
}

static Value *new_table(Arena *arena, Value *table) {
    for (const char *const *key = WORDS("added", "removed", "changed"); *key; key++)
        value_add(arena, table, *key, VALUE_OBJECT);
    return table;
}

static size_t table_size(const Value *table) {
    return value_count(value_get(table, "added")) + value_count(value_get(table, "removed")) +
           value_count(value_get(table, "changed"));
}

static size_t compare_tables(Arena *arena, const Value *old, const Value *new, Value *out) {
    new_table(arena, out);
    for (size_t i = 0; i < value_count(new); i++) {
        const Member *after = &new->items[i], *before = value_member(old, after->key);
        if (!before)
            value_set(arena, value_get(out, "added"), after->key, after->value);
        else if (!value_equal(before->value, after->value))
            value_set(arena, value_get(out, "changed"), after->key,
                      change_of(arena, before->value, after->value));
    }
    for (size_t i = 0; i < value_count(old); i++)
        if (!value_member(new, old->items[i].key))
            value_set(arena, value_get(out, "removed"), old->items[i].key, old->items[i].value);
    return table_size(out);
}

// The keys that are compared entry by entry.
static bool is_table(const char *key) {
    return str_among(key, WORDS("rules", "plugins", "env", "settings", "globals", "languageOptions",
                                "parserOptions", "overrides"));
}

static size_t compare_key(Arena *arena, const char *key, const Value *old, const Value *new,
                          Value *out) {
    if (is_table(key))
        return compare_tables(arena, old, new, value_add(arena, out, key, VALUE_OBJECT));
    const Value *null = value_new(arena, VALUE_NULL);
    if (!old)
        old = null;
    if (!new)
        new = null;
    if (value_equal(old, new)) {
        value_set(arena, out, key, null);
        return 0;
    }
    value_set(arena, out, key, change_of(arena, old, new));
    return 1;
}

size_t compare_keys(Arena *arena, const Value *old, const Value *new, Value *out) {
    Strings keys = value_keys(arena, old);
    for (size_t i = 0; i < new->count; i++)
        strings_add_once(arena, &keys, new->items[i].key);
    size_t count = 0;
    for (size_t i = 0; i < keys.count; i++) {
        const char *key = keys.items[i];
        count += compare_key(arena, key, value_get(old, key), value_get(new, key), out);
    }
    return count;
}

static bool same_install(const Provider *a, const Provider *b) {
    return str_eq(a->label, b->label) || (a->file && str_eq(a->file, b->file));
}

// Whether one plugin may be the other, wrapped. A plugin that a config makes has no install, so
// only its name can show that.
static bool may_wrap(const Provider *a, const Provider *b) {
    return (!a->file || !b->file) && a->name && str_eq(a->name, b->name);
}

static bool same_rule(const RuleEffect *a, const RuleEffect *b) {
    if (may_wrap(&a->provider, &b->provider))
        return a->description == b->description;
    bool has_no_install = a->provider.name && !a->provider.file;
    return !has_no_install && same_install(&a->provider, &b->provider);
}

// Rules with one name are paired in this order, so that the likeliest pairs are taken first.
typedef enum { BY_BOTH, BY_INSTALL, BY_ID, BY_PACKAGE, PAIRINGS } Pairing;

static bool are_paired(Pairing pairing, const RuleEffect *a, const RuleEffect *b) {
    switch (pairing) {
    case BY_BOTH: return str_eq(a->id, b->id) && same_rule(a, b);
    case BY_INSTALL: return same_rule(a, b);
    case BY_ID: return str_eq(a->id, b->id);
    default: return a->provider.package && str_eq(a->provider.package, b->provider.package);
    }
}

// Whether two versions of a rule give different defaults for one thing. That one of them declares
// a default which the other keeps in its code is no change.
static bool contradict(const Value *a, const Value *b) {
    if (!value_is(a, VALUE_OBJECT) || !value_is(b, VALUE_OBJECT))
        return !value_equal(a, b);
    for (size_t i = 0; i < a->count; i++) {
        const Value *other = value_get(b, a->items[i].key);
        if (other && contradict(a->items[i].value, other))
            return true;
    }
    return false;
}

static bool options_differ(const RuleEffect *a, const RuleEffect *b) {
    if (!value_equal(a->written, b->written))
        return !value_equal(a->filled, b->filled);
    for (size_t i = 0; i < a->filled->count && i < b->filled->count; i++)
        if (contradict(a->filled->items[i].value, b->filled->items[i].value))
            return true;
    return false;
}

static Value *setting_of(Arena *arena, const RuleEffect *rule, bool with_defaults) {
    const Value *options = with_defaults ? rule->filled : rule->written;
    Value *setting = value_new(arena, VALUE_ARRAY);
    value_push(arena, setting, value_string(arena, severity_name(rule->severity)));
    for (size_t i = 0; i < options->count; i++)
        value_push(arena, setting, options->items[i].value);
    return setting;
}

typedef struct {
    Arena *arena;
    Value *rules, *plugins, *renamed;
} RuleChanges;

static void compare_pair(RuleChanges *changes, const RuleEffect *old, const RuleEffect *new) {
    Arena *arena = changes->arena;
    if (!str_eq(old->id, new->id))
        value_set_text(arena, changes->renamed, old->id, new->id);
    if (!same_rule(old, new))
        value_set(arena, value_get(changes->plugins, "changed"), new->prefix,
                  change_of(arena, value_string(arena, old->provider.label),
                            value_string(arena, new->provider.label)));
    bool differ = options_differ(old, new);
    bool by_defaults = differ && value_equal(old->written, new->written);
    if (differ || old->severity != new->severity)
        value_set(arena, value_get(changes->rules, "changed"), new->id,
                  change_of(arena, setting_of(arena, old, by_defaults),
                            setting_of(arena, new, by_defaults)));
}

// A rule of the old side, in a list of those with its name.
typedef struct OldRule {
    const RuleEffect *rule, *partner;
    struct OldRule *next;
} OldRule;

static bool find_partner(const Map *by_name, Pairing pairing, const RuleEffect *rule) {
    for (OldRule *old = map_get(by_name, rule->name); old; old = old->next) {
        if (!old->partner && are_paired(pairing, old->rule, rule)) {
            old->partner = rule;
            return true;
        }
    }
    return false;
}

static void compare_rules(RuleChanges *changes, const Effect *old, const Effect *new) {
    Arena *arena = changes->arena, *scratch = arena_child(arena);
    OldRule *old_rules = NEW_ARRAY(scratch, OldRule, old->rules.count);
    bool *paired = NEW_ARRAY(scratch, bool, new->rules.count);
    Map by_name = {0};
    for (size_t i = old->rules.count; i-- > 0;) {
        void **first = map_slot(scratch, &by_name, old->rules.items[i]->name);
        old_rules[i] = (OldRule){.rule = old->rules.items[i], .next = *first};
        *first = &old_rules[i];
    }
    for (Pairing pairing = 0; pairing < PAIRINGS; pairing++)
        for (size_t i = 0; i < new->rules.count; i++)
            paired[i] = paired[i] || find_partner(&by_name, pairing, new->rules.items[i]);
    for (size_t i = 0; i < old->rules.count; i++) {
        const RuleEffect *rule = old_rules[i].rule;
        if (old_rules[i].partner)
            compare_pair(changes, rule, old_rules[i].partner);
        else
            value_set(arena, value_get(changes->rules, "removed"), rule->id,
                      setting_of(arena, rule, false));
    }
    for (size_t i = 0; i < new->rules.count; i++)
        if (!paired[i])
            value_set(arena, value_get(changes->rules, "added"), new->rules.items[i]->id,
                      setting_of(arena, new->rules.items[i], false));
    arena_free(scratch);
}

static Value *processor_of(Arena *arena, const Effect *effect) {
    if (!effect->processor.label)
        return value_new(arena, VALUE_NULL);
    return value_string(
        arena, str_concat(arena, effect->processor_name, ", of ", effect->processor.label));
}

// The parser and the processor are told apart by their installs, and only shown by their labels.
static size_t compare_installs(Arena *arena, const Effect *old, const Effect *new, Value *out) {
    size_t count = 0;
    value_set_text(arena, out, "parser", NULL);
    value_set_text(arena, out, "processor", NULL);
    if (!same_install(&old->parser, &new->parser)) {
        value_set(arena, out, "parser",
                  change_of(arena, value_string(arena, old->parser.label),
                            value_string(arena, new->parser.label)));
        count++;
    }
    bool same_plugin = same_install(&old->processor, &new->processor) ||
                       may_wrap(&old->processor, &new->processor);
    if (!same_plugin || !str_eq(old->processor_name, new->processor_name)) {
        value_set(arena, out, "processor",
                  change_of(arena, processor_of(arena, old), processor_of(arena, new)));
        count++;
    }
    return count;
}

Value *effect_changes(Arena *arena, const Effect *old, const Effect *new, Value *renamed) {
    Value *out = value_new(arena, VALUE_OBJECT), *differences = value_number(arena, 0);
    value_set(arena, out, "differences", differences);
    RuleChanges changes = {.arena = arena,
                           .rules = new_table(arena, value_add(arena, out, "rules", VALUE_OBJECT)),
                           .renamed = renamed};
    changes.plugins = new_table(arena, value_add(arena, out, "plugins", VALUE_OBJECT));
    compare_rules(&changes, old, new);
    size_t count = table_size(changes.rules) + table_size(changes.plugins);
    count += compare_keys(arena, old->language, new->language, out);
    count += compare_installs(arena, old, new, out);
    count += compare_keys(arena, old->linter_options, new->linter_options, out);
    differences->number = (double)count;
    return out;
}

ConfigChanges changes_list(Arena *arena, const Value *changes) {
    ConfigChanges list = {0};
    for (size_t i = 0; i < changes->count; i++) {
        const char *key = changes->items[i].key;
        const Value *change = changes->items[i].value;
        if (!is_table(key) && value_is(change, VALUE_OBJECT))
            PUSH(arena, list, (ConfigChange){.name = key});
        for (size_t part = 0; is_table(key) && part < change->count; part++)
            for (size_t j = 0; j < change->items[part].value->count; j++)
                PUSH(arena, list,
                     (ConfigChange){.table = key, .name = change->items[part].value->items[j].key});
    }
    return list;
}

static uint64_t rule_hash(const Effect *effect, const char *id) {
    for (size_t i = 0; i < effect->rules.count; i++)
        if (str_eq(effect->rules.items[i]->id, id))
            return effect->rules.items[i]->hash;
    return 0;
}

static const Value *value_of(const Effect *effect, ConfigChange change) {
    if (change.table)
        return value_get(value_get(effect->language, change.table), change.name);
    return value_get(effect->linter_options, change.name);
}

bool effects_agree_on(const Effect *a, const Effect *b, ConfigChange change) {
    if (str_eq(change.table, "rules"))
        return rule_hash(a, change.name) == rule_hash(b, change.name);
    if (!change.table && str_eq(change.name, "parser"))
        return str_eq(a->parser.label, b->parser.label);
    if (!change.table && str_eq(change.name, "processor"))
        return str_eq(a->processor_name, b->processor_name);
    const Value *left = value_of(a, change), *right = value_of(b, change);
    if (left && right)
        return value_equal(left, right);
    return left == right;
}
