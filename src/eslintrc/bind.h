// What a reference means under each mode: where `scoped` is more lenient than the RFC, and where
// `eslint` has no scopes at all.
#pragma once

#include "eslintrc/reference.h"

typedef struct {
    Arena *arena;
    const Tree *tree;
    Diagnostics *diagnostics;
    Map leniencies; // by node and code: what was let through, for one warning about each config
} Binder;

// Where a reference is written.
typedef struct {
    const Node *node;
    bool own;
    Site site;
} Writer;

typedef enum {
    BOUND_CORE, // it is not a plugin's
    BOUND_PLUGINS,
    BOUND_NOWHERE, // its plugin is not in the tree; whether that is an error is the caller's to say
    BOUND_ERROR,   // reported already
} BindingStatus;

typedef struct {
    BindingStatus status;
    Plugins plugins; // several only in `scoped` mode
    Reference reference;
    Target target;
} Binding;

Binding bind_reference(Binder *binder, const Writer *writer, const char *text);
// Reports a BOUND_NOWHERE. Gives NULL when a config that failed to load may be the cause.
Diagnostic *bind_refuse(Binder *binder, Level level, const Writer *writer, const char *text,
                        const Binding *binding);
// Reports that a plugin has no such member. `part` is "rules", "environments" or "processors".
Diagnostic *bind_refuse_member(Binder *binder, Level level, Site site, const char *text,
                               const Plugin *plugin, const char *part);
// Reports the warnings that were held back.
void bind_finish(Binder *binder);
// "foo::react/no-typos".
const char *bind_id(Arena *arena, const Plugin *plugin, const char *member);
