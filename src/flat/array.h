// A flat config as the files of this folder share it.
#pragma once

#include "flat/policy.h"
#include "model/format.h"

typedef struct Block Block;
typedef struct PluginKey PluginKey;

// Where blocks or settings come from: a file, and the imports that lead to it.
typedef struct Provenance {
    Origin origin;
    struct Provenance *guess; // the same, marked as inferred; made on first use
    Site import_site;         // in the user's files, of the import that leads here; may be empty
} Provenance;

// One object under one key of "plugins", in however many blocks.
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

struct PluginKey {
    const char *name;
    size_t index; // in the array's `keys`
    PluginCopies copies;
    Map stranded_rules; // FlatRule by name, for the files that get none of the copies
    const char
        *clash; // a path, real or not, that gets several of the copies; NULL if none is known
};

typedef struct {
    Rule rule;
    PluginKey *key; // NULL for a core rule, and when no block has such a key
} FlatRule;

// One element of the array: the config's, one of ESLint's defaults, or the command line's.
struct Block {
    Entry entry;
    size_t position;       // in what the config exports; NO_POSITION for the others
    Value *value;          // an object, as src/worker/flat/describe.js describes it
    Selector selector;     // as it is matched; `entry.selector` is the same as people are shown it
    bool ignores_globally; // it applies to no file, and keeps those that it names from being linted
    bool is_checked;       // its keys have been validated
    bool is_refused;       // and something wrong with them has been reported
    Settings settings;     // by the names as they are written
    PluginCopies plugins;
};

#define NO_POSITION SIZE_MAX

typedef LIST(Block *) Blocks;
typedef struct Matcher Matcher;
typedef struct Vicinities Vicinities;

typedef struct {
    ConfigArray array;
    Policy policy;
    const char *file;    // the config; NULL when there is none
    const char *base;    // the directory that patterns are relative to
    const char *subject; // of its jobs in Node
    const char *draft;   // tells one of the run's drafts from another; NULL when it is on disk
    const Evaluation *evaluation; // NULL when Node was not asked
    const Value *answer;          // that evaluation's value, or NULL
    LIST(Provenance *) origins;   // by the numbers that Node gave them; the config's is first
    Map member_origins;           // Origin by the address of a Member, where it is not its parent's
    Blocks blocks;                // in the order in which ESLint applies them
    Blocks global_ignores;
    Matcher *matcher;
    Vicinities *vicinities;
    Map keys;          // PluginKey by name
    Map written_rules; // FlatRule by the name as it is written, with all that sets that name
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

// Whether it is one of those that ESLint puts before the config's.
static inline bool block_is_default(const Block *block) {
    return block->position == NO_POSITION && !block->entry.origin->own;
}
