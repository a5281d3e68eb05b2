// The state of one migration.
//
// The user's files become an outline, in which each config from a package is one reference. A draft
// is written from the outline, resolved as a flat config, and compared with the eslintrc on some
// sample files. What differs becomes a correction in the next draft.
#pragma once

#include "compare/effect.h"
#include "eslintrc/tree.h"
#include "export/exporter.h"

#define CONFIG_NAME "eslint.config.mjs"
#define SNAPSHOT_NAME "eslint.snapshot.mjs"

enum { FILES_PER_SAMPLE = 3 };

typedef LIST(const Layer *) Layers;

// How the flat config refers to an extended config, the best first.
typedef enum { FORM_PRESET, FORM_COMPAT, FORM_SNAPSHOT } Form;

// A package's own flat config.
typedef struct {
    const char *module; // to import; NULL if there is no preset
    Strings keys;       // that lead to it from the default export
    bool is_array;
    bool selects; // it has `files` or `ignores` of its own
} Preset;

// How FlatCompat can load an extended config.
typedef struct {
    const char *base;         // its baseDirectory
    const char *plugins_from; // its resolvePluginsRelativeTo; NULL for the base
    const char *request;      // what to extend; NULL when the config has to be located
    Plugins renamed;          // those whose ID is not their name
} Compat;

// A config from a package or from ESLint, for all the places that extend it to the same effect.
typedef struct {
    const char *name;       // as "extends" has it
    const Origin *origin;   // this and the next three are of the first of those places
    const Section *section; //
    const Selector *outer;  // of the override that extends it, or NULL
    Layers layers;          // all that it brings
    Preset preset;
    Compat compat;
    Form form;
    const char *refusals[FORM_SNAPSHOT]; // why each better form cannot be used; NULL if it can
} Extended;

// What a block must set, beyond what the user wrote, for flat config to do the same.
typedef struct {
    Value *language;                           // ecmaVersion, sourceType and parserOptions
    Strings off, on;                           // environments whose globals are turned off, and on
    Value *globals;                            // single ones, which come after those
    Value *linter_options;                     //
    Value *settings;                           //
    Value *rules;                              //
    const Entry *parser_from, *processor_from; // NULL when those need no correction
} Correction;

typedef enum { PART_FILE, PART_OVERRIDE, PART_BLOCK, PART_EXTENDS } PartKind;

typedef struct Part Part;
typedef LIST(Part *) Parts;

// A piece of the user's own config.
struct Part {
    PartKind kind;
    const Layer *layer;     // the body that it is, or whose "extends" it is an entry of
    const Value *written;   // that entry, also for a file; otherwise NULL
    Extended *extended;     // for PART_EXTENDS
    Parts parts;            // of a file or an override, in the order they apply
    Correction *correction; // for PART_BLOCK; may be NULL
};

// A correction that needs a block of its own.
typedef struct {
    Selectors selectors; // all must match
    Correction correction;
} Patch;

// A section's own share of the outline.
typedef struct Region {
    const Section *section;
    struct Region *parent;          // NULL for the project's directory
    LIST(struct Region *) children; //
    bool is_root;                   // the configs above it do not apply
    Parts files;                    // its top files, less those that it inherits
    Parts blocks;                   // in those files, the blocks that apply nowhere else
    LIST(Patch *) patches;          // which follow them
    Strings extensions;             // that are linted everywhere in it
} Region;

// A file that stands for all those that the eslintrc treats alike. It need not exist.
typedef struct {
    const char *path;
    const char *host; // for a made-up block of code, the extension of its file; otherwise NULL
    Region *region;
    const bool *matched;      // for each selector of the region's array
    size_t matches;           // how many of those are true
    const FileConfig *config; // NULL if the eslintrc does not lint it
    const Effect *effect;     // likewise
    Strings files;            // the first few real ones
} Sample;

// An inline comment that flat config would read differently.
typedef struct {
    Site site;
    const FileConfig *config; // of its file
    const char *replacement;  // the whole comment; "" if it can simply go
    bool is_environment;      // an `eslint-env` comment; otherwise it lacks a scoped name
} StaleComment;

typedef struct {
    Arena *arena;
    Session *session;
    Host *host;
    Exporter *exporter;     // that found the sections
    const char *home;       // the project's directory, where the new files go
    Core *core;             // the project's ESLint
    LIST(Region *) regions; // each before those inside it
    Map extended;           // Extended, by what makes two the same
    Map applications;       // how often the outline has each of the user's files, by real path

    Effects effects;        // of the eslintrc
    LIST(Sample *) samples; // in each region, those that match fewest selectors first
    LIST(StaleComment) comments;
    Map manifests;       // the set of the directories whose package.json covers a linted file
    bool lints_eslintrc; // a file such as .eslintrc.js is linted

    Strings strays;      // patterns for what only flat config would lint
    Strings old_plugins; // that need @eslint/compat, by name
    Strings retired;     // core rules that are on, and that a target lacks
    bool needs_schemas;  // a rule without a schema has options
    bool needs_eslintrc; // a rule that is on reads one by itself
    size_t hazards;     // how many plugins and rules are known to fail, however right the config is
    bool needs_require; // an import gave something else than `require` does
} Migration;

static inline const Layer *layer_of(const Entry *entry) {
    return (const Layer *)entry;
}

// Without "plugin:", for the names of variables.
static inline const char *extended_bare_name(const Extended *extended) {
    return extended->name + (extended->origin->node->providing_plugin ? strlen("plugin:") : 0);
}
