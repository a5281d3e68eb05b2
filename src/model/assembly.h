// How a flat config's block was put together before ESLint saw it: the values that a spread or a
// call such as `.override()` replaced, and what a condition chose. ESLint only gets the outcome, so
// all of this is read from the code that made the block.
//
// Every site is in the file of its origin. Pass it to host_place, as any site in a script.
#pragma once

#include "model/tree.h"

// A member of some "rules", "plugins" or "languageOptions" that did not reach ESLint.
typedef struct {
    const char *name;     // a rule as the block names it, a plugin's key, or a language option
    const Value *value;   // a rule's severity and options; NULL if not known, and for the others
    const Origin *origin; // which can be `inferred` or `computed`, like that of any setting
    Site site;            // of the name
} DroppedValue;

typedef LIST(DroppedValue) DroppedValues;

// In `{ ...preset, rules: { semi: 2 } }` the later key takes the place of all the preset's rules.
// This is recorded only for the user's own blocks, only where it is certain, and only if something
// is missing from the block in the end. So a preset whose rules are spread again has none.
//
// In `{ rules: { semi: 2 }, ...preset }` it is the user's own key that is replaced. Then `preset`
// is NULL, `spread` is that key, and `origin` is the user's.
typedef struct {
    const char *key;       // "rules", "plugins" or "languageOptions"
    Site spread;           // the whole of `...preset`, in the user's file
    const char *preset;    // the text after those dots: "react.configs.flat.recommended"
    const Origin *origin;  // where the preset comes from
    Site replacer;         // the later key, or the whole of the later spread
    const char *later;     // the text after the later spread's dots; NULL if the replacer is a key
    Site replacer_value;   // the value of the later key; empty if the replacer is a spread
    size_t total;          // how many members the preset has under that key
    DroppedValues missing; // those that the block does not have at all, in the preset's order
    bool is_conditional;   // a condition chose the preset or its replacer
} ReplacedKey;

// An Entry has one of these, or NULL if there is nothing to say of it.
typedef struct Assembly {
    // `{ ...preset, files }` counts as the preset's block, and so does any that has a preset's
    // plugins. This is then the user's own literal. Otherwise it is empty, and the Entry's site
    // holds.
    Site literal;
    // The user's expression that put the block in an array, in `extends` or in a call's arguments:
    // `prettier`, `...tseslint.configs.recommended`, "js/all". It is empty if that is not known.
    Site element;
    // The block is in the config only under a condition: it is a branch of `?:`, `&&`, `||` or
    // `??`, or is added or returned inside an `if`. Only conditions in the user's files count.
    bool is_conditional;
    Map conditional_rules; // the rules whose presence or value such a condition chose, as a set
    // DroppedValues by rule: the values that the block's own setting replaced, earliest first, as
    // in
    // `{ ...preset.rules, semi: "off" }` and `.override("name", { rules: { semi: "off" } })`.
    // One that is equal to the block's is listed too.
    Map earlier_values;
    // The block is the user's, and every spread in its `rules` was followed and depends on no
    // condition. So a setting that has no earlier values certainly replaces nothing.
    bool earlier_values_are_known;
    LIST(ReplacedKey) replaced_keys;
} Assembly;

// `assembly` may be NULL in these. `rule` is as the block writes it: a Setting's `member->key`.

static inline DroppedValues assembly_earlier_values(const Assembly *assembly, const char *rule) {
    const DroppedValues *values = assembly ? map_get(&assembly->earlier_values, rule) : NULL;
    return values ? *values : (DroppedValues){0};
}

// Whether a condition chose the block, or its setting of this rule.
static inline bool assembly_is_conditional(const Assembly *assembly, const char *rule) {
    return assembly && (assembly->is_conditional || map_get(&assembly->conditional_rules, rule));
}
