// Where settings come from: the tree of configs, the plugins that they bring, and the chain of
// configs that leads to each. All of it is plain data.
#pragma once

#include "model/install.h"

#define SCOPE_SEPARATOR "::"

typedef struct TreeNode TreeNode;
typedef struct Origin Origin;

// A plugin as one node declares it. Two nodes that find the same install have two of these.
typedef struct Plugin {
    const char *name;         // "react", "@acme/web"
    const char *id;           // its shortest name from the root: "foo::react"
    TreeNode *owner;          // the node that declares it
    struct Plugin *in_use;    // the one that stands for it, often itself; NULL if none does
    struct Plugin *next_merged; // the next declaration that `in_use` stands for, in `unified` mode
    const char *entry;        // its file; NULL when it was not found, or has none
    Install *install;         // NULL when it did not load
    Diagnostic *problem;      // and then why
    const Origin *origin;     // the config that first named it
    const Origin *found_from; // whose directory the search that found it started in; may be NULL
    Site site;                // where it was first named
} Plugin;

typedef LIST(Plugin *) Plugins;

// A file that is folded into a node.
typedef struct {
    const char *path;   // NULL when it is no file
    const char *label;  // what it is then called: "eslint:recommended"
    const char *broken; // the code of its error, or NULL
} NodeFile;

// The user's config, a package that it takes configs from, or a plugin's config.
struct TreeNode {
    const char *name;       // its scope name: "airbnb"; NULL for the root
    const char *title;      // its name in prose: "eslint-config-airbnb"
    TreeNode *parent;       // NULL for the root
    const char *base;       // the directory that its packages are looked up from
    const Origin *first;    // its first file, once that has loaded
    const Package *package; // NULL for the root, and when it was not found
    Plugin *supplier;       // for a plugin's config
    const char *broken;     // the code of the error that kept it from loading, or NULL
    Map files;              // NodeFile by path or label
    Map children;           // Node by name
    Plugins plugins;        // that it declares
    Map plugins_by_name;    // the first of them with each name
    Map below;              // Plugins by name: what it and its descendants declare, without twins
};

// One application of a config. A config that is reached twice has two.
struct Origin {
    const Origin *parent;         // the config that extends or imports it; NULL at the top
    const char *step;             // how that names it: "foo", "plugin:react/all", "./base.json"
    Site named_at;                // and where; empty when that is not known
    TreeNode *node;               // that it is folded into
    const char *file;             // NULL for the command line and for ESLint's built-in configs
    const char *directory;        // what its paths start from; NULL for the built-in configs
    Source *source;               // that holds its text, which can be a module that `file` requires
    const Package *package;       // NULL for the user's files that are no shareable config
    const Evaluation *evaluation; // NULL unless it is JavaScript
    const char *request;          // that found the file; NULL at the top and for a plugin's config
    const Origin *found_from;     // whose directory that search started in; may be NULL
    bool own;                     // it is the user's to edit, not part of an installed package
    bool inferred;                // that a setting came from here is a guess
};

// The child of that name, which is made if need be.
TreeNode *node_child(Arena *arena, TreeNode *parent, const char *name, const char *title);
// Adds a file once, or marks it as broken. One of `path` and `label` is NULL.
void node_add_file(Arena *arena, TreeNode *node, NodeFile file);
// Adds a copy of the plugin. It is in use, unless `in_use` names a twin that stands for it.
Plugin *node_add_plugin(Arena *arena, TreeNode *owner, const Plugin *plugin);
// The plugins of that name that the node or its descendants declare.
Plugins node_plugins_below(const TreeNode *node, const char *name);
// The packages that lead from the root to the node: "eslint-config-bar > eslint-config-baz".
const char *node_lineage(Arena *arena, const TreeNode *node);

// The top file that leads to this one.
const Origin *origin_top(const Origin *origin);
// The last config on the way here that one of the user's files names; NULL if this one is theirs.
const Origin *origin_own_step(const Origin *origin);
// The steps that lead here, outermost first.
Strings origin_chain(Arena *arena, const Origin *origin);
// The config in a word: "airbnb-base", ".eslintrc.json".
const char *origin_label(const Host *host, const Origin *origin);

// "foo::react/no-typos".
const char *plugin_member_id(Arena *arena, const Plugin *plugin, const char *member);
// "eslint-plugin-react 7.1.0, from eslint-config-foo".
const char *plugin_origin(Arena *arena, const Plugin *plugin);

// Whether there are several, and all are one install or one published version.
bool plugins_are_one_install(Host *host, Plugins plugins);
