// Where settings come from: the tree of configs, the plugins that each declares, and the chain of
// configs that leads to each one. All of it is plain data.
#pragma once

#include "model/install.h"

#define SCOPE_SEPARATOR "::"

typedef struct TreeNode TreeNode;
typedef struct Origin Origin;

// One node's declaration of a plugin. Two nodes that find the same install have one each.
typedef struct Plugin {
    const char *name; // the short name: "react", "@acme/web"
    const char *id;   // the shortest name that means this copy in the user's config: "foo::react"
    TreeNode *owner;  // the node that declares it
    // The declaration that rules' names resolve to. That is this one, unless the mode merges it
    // into another. NULL when no declaration of this name is used.
    struct Plugin *in_use;
    // In `unified` mode, this links all the declarations that were merged, starting at `in_use`.
    struct Plugin *next_merged;
    const char *entry;    // the main file; NULL when it was not found, or the plugin has no file
    Install *install;     // NULL when the plugin did not load
    Diagnostic *problem;  // why it did not load
    const Origin *origin; // the config that first named it
    const Origin *found_from; // the config from whose directory it was found; may be NULL
    Site site;                // where it was first named
} Plugin;

typedef LIST(Plugin *) Plugins;

// One of the config files that make up a node.
typedef struct {
    const char *path;   // NULL for a config that is not a file
    const char *label;  // the name of such a config: "eslint:recommended"
    const char *broken; // the code of the error that kept it from loading, or NULL
} NodeFile;

// A node of the tree: the user's config, a package that supplies configs, or one config of a
// plugin. A file that is extended by its path belongs to the node that extends it.
struct TreeNode {
    const char *name;         // its name as a scope: "airbnb"; NULL for the root
    const char *title;        // its name in messages: "eslint-config-airbnb"
    TreeNode *parent;         // NULL for the root
    const char *base;         // the directory that its packages are looked up from
    const Origin *first;      // its first file; NULL until that has loaded
    const Package *package;   // NULL for the root, and when the package was not found
    Plugin *providing_plugin; // if the node is a plugin's config, that plugin; otherwise NULL
    const char *broken;       // the code of the error that kept it from loading, or NULL
    Map files;                // each NodeFile by its path or label
    Map children;             // each TreeNode by its name
    Plugins plugins;          // the plugins that this node itself declares
    Map plugins_by_name;      // the first of those with each name
    // For each name, the Plugins that this node and its descendants declare. Declarations that were
    // merged count once.
    Map below;
};

// One use of a config. A config that is extended twice has two origins.
struct Origin {
    const Origin *parent;   // the config that extends or imports this one; NULL at the top
    const char *step;       // the parent's name for it: "foo", "plugin:react/all", "./base.json"
    Site named_at;          // where the parent names it; empty when that is not known
    TreeNode *node;         // the node that it belongs to
    const char *file;       // NULL for the command line and for ESLint's built-in configs
    const char *directory;  // what its relative paths start from; NULL for the built-in configs
    Source *source;         // the text of the config, which may be a module that `file` requires
    const Package *package; // NULL for a file of the user's that is not a shareable config
    const Evaluation *evaluation; // the result of running it; NULL unless it is JavaScript
    // The package name or path that was looked up to find the file. NULL at the top, and for a
    // plugin's config.
    const char *request;
    const Origin *found_from; // the config from whose directory that lookup started; may be NULL
    bool own;      // the user can edit it, because it is not part of an installed package
    bool inferred; // it is only a guess that the settings with this origin came from here
    // No literal in the source spells the setting, so its place is that of its preset, if any.
    bool computed;
};

// The child with that name. It is added if the parent has none yet.
TreeNode *node_child(Arena *arena, TreeNode *parent, const char *name, const char *title);
// Adds a file to the node, unless it is there already. Once a file is marked as broken it stays so.
// Exactly one of `path` and `label` must be set.
void node_add_file(Arena *arena, TreeNode *node, NodeFile file);
// Copies the declaration into the node. If its `in_use` is set, it is merged into that declaration.
Plugin *node_add_plugin(Arena *arena, TreeNode *owner, const Plugin *plugin);
// The plugins with that name that the node or its descendants declare.
Plugins node_plugins_below(const TreeNode *node, const char *name);
// The packages that lead from the root to the node: "eslint-config-bar > eslint-config-baz".
const char *node_chain_label(Arena *arena, const TreeNode *node);

// The first config of the chain that leads to this one.
const Origin *origin_top(const Origin *origin);
// For a config that the user cannot edit, the nearest config in its chain that one of the user's
// files names. Its `named_at` is the line that they can change. NULL if the config is their own.
const Origin *origin_named_by_user(const Origin *origin);
// The user's line that brings in a config that they cannot edit. For their own config, or for NULL,
// this is `site`.
Site origin_user_site(const Origin *origin, Site site);
// The `step` of each config in the chain that leads to this one, outermost first.
Strings origin_chain(Arena *arena, const Origin *origin);
// A short name for the config: "airbnb-base", ".eslintrc.json".
const char *origin_label(const Host *host, const Origin *origin);

// The full name of a plugin's rule, environment or processor: "foo::react/no-typos".
const char *plugin_member_id(Arena *arena, const Plugin *plugin, const char *member);
// The plugin's package, and who declares it: "eslint-plugin-react 7.1.0, from eslint-config-foo".
const char *plugin_provider_label(Arena *arena, const Plugin *plugin);

// Whether there are several plugins, and all are the same install or the same published version.
bool plugins_are_one_install(Host *host, Plugins plugins);
