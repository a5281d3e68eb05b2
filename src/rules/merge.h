// The config for one file: the layers that match it, merged as ESLint merges them.
#pragma once

#include "eslintrc/rulebook.h"

// A rule's final state, and the settings that it came from.
typedef struct {
    const Rule *rule;
    const Setting *severity_from;
    const Setting *options_from; // NULL when no setting has options
} Verdict;

typedef struct {
    const bool *matched; // for each of the tree's conditions; NULL when no file is in view
    LIST(Verdict) rules; // in the order they were first set
    Value *env, *globals, *parser_options, *settings;
    const Layer *parser_from;
    const BoundLayer *processor_from;
    const Value *no_inline_config, *report_unused;
    Strings plugin_names; // in the order of --print-config
} Merged;

// Tests the file against each of the tree's conditions.
void merge_match(const Tree *tree, const char *file, bool *matched, Diagnostics *diagnostics);
bool merge_applies(const Layer *layer, const bool *matched);
// Everything but the rules.
Merged merge_language(Arena *arena, const Rulebook *book, const bool *matched);
Merged merge_all(Arena *arena, const Rulebook *book, const bool *matched);
// The last of the rule's settings that apply; its `severity_from` is NULL when none does.
Verdict merge_rule(const Rule *rule, const bool *matched);
// ESLint merges into plain objects, and takes what those inherit, such as "toString", for set
// already.
bool merge_drops_key(const char *key);
// Fills the gaps in `target` from a copy of `source`. Arrays merge by position, as in ESLint.
void merge_beneath(Arena *arena, Value *target, const Value *source);
// The ignore patterns that apply: ESLint's default, the configs', then the ignore file's.
IgnoreSources merge_ignores(Arena *arena, const Tree *tree, const bool *matched);
bool verdict_is_on(const Verdict *verdict);
// Whether the rule belongs in the rule map: what is an error, or has no plugin, is left out.
bool verdict_is_listed(const Tree *tree, const Verdict *verdict);
