// A reference names a plugin's rule, environment or processor. It may start with scopes, which are
// the configs to go through to reach the plugin: "foo::bar::react/no-typos". This resolves one by
// the strict algorithm, and bind.h applies the mode.
#pragma once

#include "eslintrc/tree.h"

typedef struct {
    Strings scopes;
    bool direct;        // "::react/x": only a plugin that the config itself declares
    const char *plugin; // its short name; NULL when the reference is to one of ESLint's own
    const char *member; // the rule, environment or processor
} Reference;

typedef enum { TARGET_FOUND, TARGET_AMBIGUOUS, TARGET_NO_PLUGIN, TARGET_NO_SCOPE } TargetStatus;

typedef struct {
    TargetStatus status;
    Plugins plugins;      // the one that was found, or the candidates
    const TreeNode *node; // where the search ended
    size_t scopes;        // how many of the reference's scopes were followed to get there
} Target;

// Splits off the scopes alone, leaving the rest in `member`.
Reference reference_split(Arena *arena, const char *text);
// Splits a reference into all its parts. That needs the tree, because a plugin's name may contain a
// slash: "@a/b/c" belongs to the plugin "@a/b" if the tree has one.
Reference reference_parse(Arena *arena, const Tree *tree, const char *text);
bool reference_is_scoped(const Reference *reference);
Target reference_resolve(Arena *arena, const TreeNode *from, const Reference *reference);
// The plugins that an unscoped name can mean in a node: its own, or else those of its descendants.
Plugins reference_visible_plugins(const TreeNode *node, const char *name);
// The shortest name for the plugin that is valid in `from`: "foo::react". NULL if it has none.
const char *reference_to(Arena *arena, const TreeNode *from, const Plugin *plugin);

// How to rebuild a whole reference around a plugin's name, for suggestions.
typedef struct {
    const char *text;           // the reference as it was written
    const char *before, *after; // "plugin:" and "/recommended", or "" and "/no-typos"
    const TreeNode *from;
    Site site;
} WrittenReference;

// Reports why a reference has no single target, with what to write instead.
Diagnostic *reference_report(const Tree *tree, Diagnostics *diagnostics, Level level,
                             const WrittenReference *mention, const Reference *reference,
                             const Target *target);
