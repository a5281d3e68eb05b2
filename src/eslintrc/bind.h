// Binding ties a reference, such as "react/no-typos", to the plugins that it means under the mode.
// reference.h has the strict algorithm. `scoped` mode accepts more, and `eslint` mode has no
// scopes.
#pragma once

#include "eslintrc/reference.h"

// Where a reference is written.
typedef struct {
    const TreeNode *node;
    const Layer *layer; // NULL for a comment or the command line
    bool own;           // the user can edit that place
    Site site;
} Referrer;

typedef enum {
    BOUND_CORE,      // the name has no plugin in it, so it is one of ESLint's own
    BOUND_PLUGINS,   // `plugins` holds what it means
    BOUND_NO_PLUGIN, // its plugin is not in the tree; the caller decides whether that is an error
    BOUND_ERROR,     // it is wrong, and that has been reported
} BindingStatus;

typedef struct {
    BindingStatus status;
    Plugins plugins; // there can be several only in a lenient mode
    Reference reference;
    Target target;
} Binding;

Binding bind_reference(Tree *tree, const Referrer *referrer, const char *text);
// The two steps of bind_reference, for a caller that handles an ambiguous name itself. The first
// reports nothing. The second accepts or reports the result, as the mode requires.
Binding bind_look_up(Tree *tree, const Referrer *referrer, const char *text);
Binding bind_apply_mode(Tree *tree, const Referrer *referrer, const char *text, Binding binding);
// Reports a BOUND_NOWHERE. Returns NULL when a config that failed to load may be the cause.
Diagnostic *bind_report_no_plugin(Tree *tree, Level level, const Referrer *referrer,
                                  const char *text, const Binding *binding);
// Reports that a plugin has no such member. `part` is "rules", "environments" or "processors".
Diagnostic *bind_report_member(Tree *tree, Level level, Site site, const char *text,
                               const Plugin *plugin, const char *part);
// Reports the warnings that binding put off, so that there is one for each config.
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
