// What a file's config does, in terms that depend neither on its format nor on its spelling.
#pragma once

#include "compare/values.h"

// A rule that is on.
typedef struct {
    const char *id, *name;
    const char *prefix; // of the ID: the plugin's, or "eslint"
    Provider provider;
    uint64_t description; // a hash of what the rule says about itself
    Severity severity;
    const Value *written; // its options
    const Value *filled;  // the same with their defaults
    uint64_t hash;
} RuleEffect;

typedef struct {
    LIST(const RuleEffect *) rules;
    const Value *language;       // see comparable_language
    const Value *linter_options; // see comparable_linter_options
    Provider parser;             // its label is "espree" by default
    Provider processor;          // its label is NULL when there is none
    const char *processor_name;  // without a leading dot
    uint64_t hash;
} Effect;

// The effects of one session's configs. Equal effects, and equal parts, are made once.
typedef struct {
    Side side;
    Map effects, rules, languages; // by hash
} Effects;

// The result outlives the config, and is the same pointer for equal effects.
const Effect *effect_of(Effects *effects, const FileConfig *config);
