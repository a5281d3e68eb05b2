// What the parts of the loader share. load.c calls apply.c, which calls extends.c, which calls
// plugins.c, which calls search.c and missing.c; all of them call loader.c.
#pragma once

#include "eslintrc/tree.h"

typedef LIST(Entry *) Entries;

typedef struct {
    Tree *tree;
    Arena *arena;
    Host *host;
    Diagnostics *diagnostics;
    const char *plugins_directory; // --resolve-plugins-relative-to, or NULL
    Entries entries;               // of the top file being loaded
    size_t visits, settings;       // so far, for the limits
    Map seen; // files whose problems are reported, and bodies whose plugins are expected
    LIST(PluginUse) extended; // each "plugin:NAME/config"
    Map declared; // the Plugins that are in "plugins", and not only by "plugin:NAME/config"
                  // What the configs so far have done to ESLint.
    bool finds_plugins_from_config, allows_any_config_name, resolver_is_hooked;
} Loader;

typedef struct {
    const Lookup *lookup;
    const char *request;
    const char *directory; // where the search started
    const Origin *from;    // whose directory that is; NULL if nobody's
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

// Finds what an entry of "extends" names. `next` has the entry as its step, and its parent's node.
// This sets its file, and its own node if it has one. False after an error.
bool extends_follow(Loader *loader, Visit *next, Site site);
// A file that should have started a node breaks the node; any other is marked among its files.
void loader_mark_broken(Loader *loader, TreeNode *node, NodeFile file, Code code);

// `site`, if the visit is the user's own; otherwise their line that leads to the visit.
Site loader_own_site(const Visit *visit, Site site);

// Starts loading, on another core, the plugins that a body is going to need.
void plugins_expect(Loader *loader, const Visit *visit, const Body *body);
// The plugin that a name in "plugins" or "plugin:NAME/config" means. NULL after an error.
Plugin *plugins_declare(Loader *loader, const Visit *visit, const char *name, Site site);
// For an entry "plugin:REFERENCE/config": the plugin's config, and its node. NULL after an error.
const ConfigFile *plugins_find_config(Loader *loader, const Visit *visit, const char *entry,
                                      Site site, TreeNode **node);
// Notes what an evaluation did to the ESLint that would have run it.
void loader_note_effects(Loader *loader, const Evaluation *evaluation);
// Gives every plugin its ID, once the tree is whole.
void plugins_finish(Loader *loader);
