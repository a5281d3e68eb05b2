// Binds the names in a tree's entries: each setting goes under the ID of what it sets.
#pragma once

#include "eslintrc/bind.h"

// Reports references that are wrong whatever the file, those in overrides included.
void bind_entries(Tree *tree);
// The rule that a binding names in its `index`th plugin. It is not added to the array.
Rule bind_identify_rule(Tree *tree, const char *text, const Binding *binding, size_t index);
// Checks the name of an environment. `out`, if given, gets its IDs, each with `value`.
void bind_environment(Tree *tree, const Referrer *referrer, const char *text, const Value *value,
                      Value *out);
// For a name that is written at `span` in an entry.
Referrer layer_referrer(const Entry *entry, const Span *span);
