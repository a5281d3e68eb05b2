#include "migrate/config/allowances.h"

#include "compare/changes.h"
#include "migrate/config/drafting.h"
#include "migrate/config/spare_globals.h"

enum { MOST_NAMED = 4 };

static Value *with_same_members(Arena *arena, const Value *object) {
    Value *copy = value_new(arena, VALUE_OBJECT);
    for (size_t i = 0; i < value_count(object); i++)
        value_set(arena, copy, object->items[i].key, object->items[i].value);
    return copy;
}

static void add_spare_globals(Migration *migration, Effect *old, const Effect *new) {
    Drafting *drafting = migration->drafting;
    const Value *before = value_get(old->language, "globals"),
                *after = value_get(new->language, "globals");
    Value *globals = NULL;
    Strings names = spare_globals_new_for(migration, old);
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        if (!strings_have(drafting->spare_globals, name) ||
            !str_eq(value_get_text(after, name), "readonly"))
            continue;
        if (!globals)
            globals = with_same_members(migration->arena, before);
        value_set_text(migration->arena, globals, name, "readonly");
        strings_add_once(migration->arena, &drafting->left_out_globals, name);
    }
    if (!globals)
        return;
    Value *language = with_same_members(migration->arena, old->language);
    value_set(migration->arena, language, "globals", globals);
    old->language = language;
}

// A rule of --rulesdir gets the name and the source that it has in the draft. Its setting is still
// compared.
static const RuleEffect *as_in_plugin(Arena *arena, const RuleEffect *rule, const Effect *new) {
    if (!str_eq(rule->prefix, "eslint") || !rule->provider.file)
        return rule;
    RuleEffect *moved = NEW(arena, RuleEffect);
    *moved = *rule;
    moved->id = str_concat(arena, RULESDIR_PLUGIN "/", rule->id, "");
    for (size_t i = 0; i < new->rules.count; i++)
        if (str_eq(new->rules.items[i]->id, moved->id))
            moved->provider = new->rules.items[i]->provider;
    return moved;
}

Value *allowances_changes(Migration *migration, const Effect *old, const Effect *new,
                          Value *renamed) {
    Effect allowed = *old;
    add_spare_globals(migration, &allowed, new);
    if (migration->session->request->choices.rule_directories.count) {
        allowed.rules.items = NEW_ARRAY(migration->arena, const RuleEffect *, old->rules.count);
        for (size_t i = 0; i < old->rules.count; i++)
            allowed.rules.items[i] = as_in_plugin(migration->arena, old->rules.items[i], new);
    }
    return effect_changes(migration->arena, &allowed, new, renamed);
}

static bool differs(const EffectPair *pair) {
    return value_get(pair->changes, "differences")->number > 0;
}

void allowances_apply(Migration *migration, Comparison *comparison) {
    comparison->renamed = value_new(migration->arena, VALUE_OBJECT);
    for (size_t i = 0; i < comparison->pairs.count; i++) {
        EffectPair *pair = comparison->pairs.items[i].value;
        if (differs(pair))
            comparison->different -= pair->files;
        pair->changes = allowances_changes(migration, pair->old, pair->new, comparison->renamed);
        if (differs(pair))
            comparison->different += pair->files;
    }
}

Strings allowances_notes(const Migration *migration) {
    Strings names = migration->drafting->left_out_globals, notes = {0};
    if (!names.count)
        return notes;
    strings_sort(names);
    PUSH(migration->arena, notes,
         str_format(migration->arena,
                    "Flat config defines %s that the eslintrc did not: %s. The files that gain "
                    "them have no-undef off, and none of their present reports depends on them.",
                    str_count(migration->arena, names.count, "built-in global"),
                    strings_list(migration->arena, names, "and", MOST_NAMED)));
    return notes;
}
