// What a reference means under each mode: where `scoped` is more lenient than the RFC, and where
// `eslint` has no scopes at all.
#pragma once

#include "eslintrc/reference.h"

// Where a reference is written.
typedef struct {
    const TreeNode *node;
    const Layer *layer; // NULL for a comment or the command line
    bool own;
    Site site;
} Referrer;

typedef enum {
    BOUND_CORE, // it is not a plugin's
    BOUND_PLUGINS,
    BOUND_NO_PLUGIN, // its plugin is not in the tree; whether that is an error is the caller's to
                     // say
    BOUND_ERROR,     // reported already
} BindingStatus;

typedef struct {
    BindingStatus status;
    Plugins plugins; // several only in `scoped` mode
    Reference reference;
    Target target;
} Binding;

Binding bind_reference(Tree *tree, const Referrer *referrer, const char *text);
// Its two halves, for a caller that has its own way with an ambiguous target. The first reports
// nothing, and the second applies the mode.
Binding bind_look_up(Tree *tree, const Referrer *referrer, const char *text);
Binding bind_apply_mode(Tree *tree, const Referrer *referrer, const char *text, Binding binding);
// Reports a BOUND_NOWHERE. Gives NULL when a config that failed to load may be the cause.
Diagnostic *bind_report_no_plugin(Tree *tree, Level level, const Referrer *referrer,
                                  const char *text, const Binding *binding);
// Reports that a plugin has no such member. `part` is "rules", "environments" or "processors".
Diagnostic *bind_report_member(Tree *tree, Level level, Site site, const char *text,
                               const Plugin *plugin, const char *part);
// Reports the warnings that were held back.
void bind_finish(Tree *tree);

// Binds every name in the tree's entries, and files each setting under the ID of its rule. It
// reports the references that are wrong for every file, including those in overrides.
void bind_entries(Tree *tree);
// The rule that a binding names in the plugin at `index`. The rule is not added to the array.
Rule bind_identify_rule(Tree *tree, const char *text, const Binding *binding, size_t index);
// Checks the name of an environment. If `out` is given, each ID that it means is set to `value`
// there.
void bind_environment(Tree *tree, const Referrer *referrer, const char *text, const Value *value,
                      Value *out);
// The referrer for a name that is written at `span` in an entry.
Referrer layer_referrer(const Entry *entry, const Span *span);
