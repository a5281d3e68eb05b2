// What the parts of the loader share. load.c calls apply.c, which calls extends.c, which calls
// plugins.c, which calls search.c and search_explain.c; all of them call loader.c.
#pragma once

#include "eslintrc/tree.h"

typedef LIST(Entry *) Entries;

typedef struct {
    Tree *tree;
    Arena *arena;
    Host *host;
    Diagnostics *diagnostics;
    const char *plugins_directory; // --resolve-plugins-relative-to, or NULL
    Entries entries;               // the entries so far of the top file that is being loaded
    size_t visits, settings;       // how many there have been so far, for the limits
    // The files whose problems were reported, and the bodies that plugins_expect has seen.
    Map seen;
    LIST(PluginUse) extended; // the plugin of each "plugin:NAME/config" in an "extends"
    Map declared;             // the set of Plugins that some "plugins" lists

    // A config can change ESLint as it loads. These say what the configs so far have done.
    bool finds_plugins_from_config; // @rushstack/eslint-patch's "modern-module-resolution"
    bool allows_any_config_name;    // its "custom-config-package-names"
    bool resolver_is_hooked;        // Node's own lookup was replaced, so only Node can answer
} Loader;

typedef struct {
    const Lookup *lookup;
    const char *request;
    const char *directory; // where the search started
    const Origin *from;    // the config whose directory that is; may be NULL
} SearchResult;

typedef enum { SEARCH_CONFIG, SEARCH_PLUGIN, SEARCH_PARSER } SearchKind;

// Looks for a package, or a path, that a visit's file names. Given a site, it warns there when the
// file would have found another install by itself.
SearchResult search_for(Loader *loader, const Visit *visit, SearchKind kind, const char *request,
                        const Site *site);
// Why the search failed, as an error that is not reported yet.
Diagnostic *search_explain(Loader *loader, const Visit *visit, SearchKind kind,
                           const SearchResult *found, Site site);
void search_warn_second_install(Loader *loader, Site site, const char *request, const char *used,
                                const char *unused);

// Adds the entries of a visit's file, and of all that it extends. `site` is the place that names
// it.
void apply_file(Loader *loader, Visit *visit, const Selector *selector, Site site);
// The file that holds a config's text, which for JavaScript may be a module that it requires.
NodeFile loader_node_file(const ConfigFile *file);

// Finds the config that an entry of "extends" names. `next` comes with that entry as its `step`,
// and with its parent's node. This sets its file, and gives it a new node if the config starts one.
// Returns false after an error.
bool extends_follow(Loader *loader, Visit *next, Site site);
// Records that a file did not load. If it would have been the node's first file, the whole node is
// marked as broken. Otherwise only that file is.
void loader_mark_broken(Loader *loader, TreeNode *node, NodeFile file, Code code);

// Starts loading, on another core, the plugins that a body is going to need.
void plugins_expect(Loader *loader, const Visit *visit, const Body *body);
// The plugin that a name in "plugins" or "plugin:NAME/config" means. NULL after an error.
Plugin *plugins_declare(Loader *loader, const Visit *visit, const char *name, Site site);
// For an entry "plugin:REFERENCE/config": the plugin's config, and its node. NULL after an error.
const ConfigFile *plugins_find_config(Loader *loader, const Visit *visit, const char *entry,
                                      Site site, TreeNode **node);
// Records how running a script would have changed ESLint's lookups.
void loader_note_effects(Loader *loader, const Evaluation *evaluation);
// Gives every plugin its ID, once the tree is whole.
void plugins_finish(Loader *loader);
