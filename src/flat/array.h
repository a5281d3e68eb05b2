// The types that describe a loaded flat config: its blocks, their plugins and their rules.
#pragma once

#include "flat/policy.h"
#include "model/format.h"

typedef struct Block Block;
typedef struct PluginKey PluginKey;

// Where blocks or settings come from: a file, and the imports that lead to it.
typedef struct Provenance {
    Origin origin;
    // The same with other values of `inferred` and `computed`. They are made on first use.
    struct Provenance *next_variant;
    Site import_site; // in the user's files, of the import that leads here; may be empty
} Provenance;

// One plugin object under one key of "plugins". Several blocks can register the same copy.
typedef struct {
    PluginKey *key;
    size_t object;        // the number by which Node knows it
    Install *install;     // its `members` are what src/worker/flat/describe.js says of it
    Plugin *plugin;       // under the key itself
    Plugin *scoped;       // under its scoped ID; NULL when the key has no other object
    LIST(Block *) blocks; // that register it
    Map rules;            // FlatRule by name, under the key itself
    Map scoped_rules;     // FlatRule by name, with only the settings that are meant for this object
} PluginCopy;

typedef LIST(PluginCopy *) PluginCopies;

// A key of "plugins", with every distinct object that is registered under it.
struct PluginKey {
    const char *name;
    size_t index; // in the array's `keys`
    PluginCopies copies;
    Map rules_without_plugin; // FlatRule by name, for the files that get none of the copies
    // A path that gets several of the copies, or NULL if none is known. The file need not exist.
    const char *clash;
};

typedef struct {
    Rule rule;
    PluginKey *key; // NULL for a core rule, and when no block has such a key
} FlatRule;

// One element of the array: the config's, one of ESLint's defaults, or the command line's.
struct Block {
    Entry entry;
    size_t position;       // in the exported array; NO_POSITION for a default or a flag
    Value *value;          // an object, as src/worker/flat/describe.js describes it
    Selector selector;     // used for matching; `entry.selector` is the form shown in reports
    bool ignores_globally; // it has only `ignores`, so the files that it names are not linted
    bool is_checked;       // its keys have been validated
    bool is_refused;       // that validation reported an error
    Settings settings;     // by the names as they are written
    PluginCopies plugins;
};

#define NO_POSITION SIZE_MAX

typedef LIST(Block *) Blocks;
typedef struct Matcher Matcher;
typedef struct Narrower Narrower;

typedef struct {
    ConfigArray array;
    FlatPolicy policy;
    const char *file;    // the config; NULL when there is none
    const char *base;    // the directory that patterns are relative to
    const char *subject; // the path that names its jobs in Node: the real config, or else `base`
    const char *draft;   // a hash of the run's drafts if the config is one; NULL if it is on disk
    const Evaluation *evaluation; // NULL when Node was not asked
    const Value *answer;          // that evaluation's value, or NULL
    LIST(Provenance *) origins;   // by the numbers that Node gave them; the config's is first
    Map member_origins;           // Origin by the address of a Member, where it is not its parent's
    Blocks blocks;                // in the order in which ESLint applies them
    Blocks global_ignores;
    Matcher *matcher;
    Narrower *narrower;
    Map keys;          // PluginKey by name
    Map written_rules; // FlatRule by its name as written, with every setting of that name
    Map valid_options; // the settings and definitions that have been checked together
    Map refused; // the settings that have been reported, each with the rule that it was taken for
    Map checked_languages; // the sets of blocks whose language options have been checked together
    bool has_warned_of_typescript, has_checked_patterns;
} FlatArray;

static inline FlatArray *flat_array(const ConfigArray *array) {
    return (FlatArray *)array;
}

static inline bool block_applies(const Block *block, const bool *matched) {
    return !block->ignores_globally && entry_applies(&block->entry, matched);
}

// The site, pointing at `span` instead if that span is known.
static inline Site site_with_span(Site site, const Span *span) {
    if (span->end)
        site.span = span;
    return site;
}

// Whether it is one of the default blocks that ESLint puts before the config's own.
static inline bool block_is_default(const Block *block) {
    return block->position == NO_POSITION && !block->entry.origin->own;
}
