// The config tree, and the configs in the order in which they apply.
#pragma once

#include "model/core.h"
#include "model/flags.h"

typedef enum { MODE_SCOPED, MODE_STRICT, MODE_ESLINT } Mode;

typedef struct Node Node;
typedef struct Visit Visit;

// A plugin as one node declares it. Two nodes that find the same install have two of these.
typedef struct {
    const char *name; // "react", "@acme/web"
    const char *id;   // its shortest name from the root: "foo::react"
    Node *owner;
    const char *entry;       // NULL when it was not found
    Install *install;        // NULL when it did not load
    Diagnostic *problem;     // and then why
    bool declared;           // in "plugins", and not only by "plugin:NAME/config"
    const Visit *visit;      // that first named it
    const Visit *found_from; // whose directory the search that found it started in
    Site site;
} Plugin;

typedef LIST(Plugin *) Plugins;

// A file that is folded into a node.
typedef struct {
    const char *path;   // or a label, such as "eslint:recommended"
    const char *broken; // the code of its error, or NULL
} NodeFile;

struct Node {
    const char *name; // its scope name; NULL for the root
    Node *parent;
    const char *base;        // the directory that packages are looked up from
    const Visit *base_visit; // of its first file
    const Package *package;  // NULL for the root, and when it was not found
    Plugin *supplier;        // for a plugin's config
    const char *broken;      // the code of the error that kept it from loading, or NULL
    Map files;               // NodeFile by path
    Map children;            // Node by name
    Plugins plugins;         // only `eslint` mode has two of one name
    Map plugins_by_name;     // the first Plugin of each name
    Map below;               // Plugins by name: its own, and those of all its descendants
};

// One application of a config file.
struct Visit {
    const ConfigFile *file;
    Node *node;
    const Visit *parent;     // the visit whose "extends" led here
    const Visit *found_from; // whose directory the search that found the file started in
    const char *request;     // that found the file; NULL for a plugin's config, and at the top
    const char *label;       // "foo", "plugin:react/recommended", "./base.json"
    const char *match_base;  // what override and ignore patterns are relative to
    const char *plugin_base; // where ESLint 8 looks for plugins
    bool own;                // the user's to edit, not part of an installed package
    int depth;
    size_t number; // in the order of loading
};

// The overrides that a file must match, innermost first.
typedef struct Condition {
    const Patterns *patterns;
    const struct Condition *outer;
    const char *base;
    bool adds_files; // ESLint lints what matches, even if it is not a .js file
    size_t index;    // in the tree's list, where `outer` comes earlier
} Condition;

typedef struct {
    Plugin *plugin;
    Site site;
} PluginUse;

// One config or override as it is applied: what ESLint calls an element of a config array.
typedef struct {
    const Body *body;
    const Visit *visit;
    const Condition *condition; // NULL when it applies to every file
    LIST(PluginUse) uses;       // its "plugins"
    const char *parser;         // the file that its "parser" names
    Diagnostic *parser_problem; // reported only if that parser would be used
    Plugin *implicit;           // this layer only applies that plugin's processor for an extension
} Layer;

typedef LIST(Layer *) Layers;
typedef LIST(size_t) Numbers;

typedef struct {
    Arena *arena;
    Store *store;
    Mode mode;
    Core *core;
    Node *root;
    Layers layers;
    LIST(const Condition *) conditions;
    Plugins plugins; // all of them, in the order they were met
    Map namespace;   // `eslint` mode: the Plugin that each name means
    LIST(Install *) rule_directories;
    const IgnoreSource *ignore_file;
    LIST(const ConfigFile *) top_files; // outermost first
    Map visit_numbers; // Numbers by a script's real path: each time that it was run anew
    bool incomplete;   // some config did not load, so a name may be unknown only because of that
    bool abandoned;    // a limit was passed, and nothing in the tree is to be used
} Tree;

const char *mode_name(Mode mode);
Node *node_child(Tree *tree, Node *parent, const char *name);
Plugin *node_add_plugin(Tree *tree, Node *owner, const Plugin *plugin);
// The plugins of that name that the node or its descendants own.
Plugins node_plugins_below(const Node *node, const char *name);
// The plugin itself, except in `eslint` mode, where one copy stands for all of its name.
const Plugin *tree_plugin_in_use(const Tree *tree, const Plugin *plugin);
// The packages that lead from the root to the node: "eslint-config-bar > eslint-config-baz".
const char *node_lineage(Arena *arena, const Node *node);
// The visit of the top file that leads to this one.
const Visit *visit_top(const Visit *visit);
// The labels of the visits that lead to this one, outermost first.
Strings visit_chain(Arena *arena, const Visit *visit);
// "eslint-plugin-react 7.1.0, from eslint-config-foo".
const char *plugin_origin(Arena *arena, const Plugin *plugin);
