// Every setting in a tree, under the ID of what it sets. No file is in view yet.
#pragma once

#include "eslintrc/bind.h"

typedef struct Rule Rule;

// One entry of some "rules", for one of the rules that it names.
typedef struct {
    Rule *rule;
    const Layer *layer;
    const Member *member;
    Severity severity;
    bool spread;          // the entry applies to several copies of a plugin
    const Value *options; // as --print-config shows them, once options_fill_defaults has run
} Setting;

typedef LIST(Setting *) Settings;

typedef enum {
    RULE_KNOWN,
    RULE_UNKNOWN, // its plugin, or ESLint, lacks it
    RULE_NO_PLUGIN,
    RULE_UNCHECKED, // its plugin did not load
} RuleStatus;

struct Rule {
    const char *id;
    const char *name;     // within its plugin
    const Plugin *plugin; // NULL for ESLint's own
    RuleStatus status;
    Value *definition; // {schema, about}; NULL when that is not known
    Settings settings; // in the order they apply
};

// A layer with its references resolved.
typedef struct {
    const Layer *layer;
    Settings settings;
    Value *env;                     // by ID; NULL when it has none
    const Plugin *processor_plugin; // NULL when it has no processor
    const char *processor;          // its name in that plugin
} BoundLayer;

typedef struct {
    Arena *arena;
    const Tree *tree;
    Binder binder;
    Map rules;          // Rule by ID
    Map environments;   // a plugin's {globals, parserOptions}, by ID
    BoundLayer *layers; // one for each of the tree's
} Rulebook;

// Reports references that are wrong whatever the file, those in overrides included.
Rulebook *rulebook_build(Arena *arena, const Tree *tree, Diagnostics *diagnostics);
// The rule that a binding names in its `index`th plugin. It is not added to the book.
Rule rulebook_identify(Rulebook *book, const char *text, const Binding *binding, size_t index);
// Checks the name of an environment. `out`, if given, gets its IDs, each with `value`.
void rulebook_bind_environment(Rulebook *book, const Writer *writer, const char *text,
                               const Value *value, Value *out);

// {description, url, deprecated, replacedBy, isFunction, lacksSchema}, or NULL.
const Value *rule_about(const Rulebook *book, const Rule *rule);
Writer setting_writer(const Setting *setting);
bool setting_has_options(const Setting *setting);
// What follows the severity in a rule's value, as an array.
Value *options_of(Arena *arena, const Value *rule_value);
