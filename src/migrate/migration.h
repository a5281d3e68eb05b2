// What both halves of a migration know about the project's eslintrc. See README.md.
#pragma once

#include "compare/effect.h"
#include "eslintrc/tree.h"
#include "generate/sections.h"

#define CONFIG_NAME "eslint.config.mjs"
#define SNAPSHOT_NAME "eslint.snapshot.mjs"
// The plugin that holds the rules of --rulesdir.
#define RULESDIR_PLUGIN "local"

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
} CompatOptions;

// A config from a package or from ESLint, for all the places that extend it to the same effect.
typedef struct {
    const char *name; // as "extends" has it
    // This and the next three are of the first of those places.
    const Origin *origin;
    const ConfigSection *section;
    const Selector *outer; // of the override that extends it, or NULL
    Layers layers;         // all that it brings
    Preset preset;
    CompatOptions compat;
    Form form;
    const char *refusals[FORM_SNAPSHOT]; // why each better form cannot be used; NULL if it can
} Extended;

typedef struct Correction Correction; // see config/corrections.h
typedef struct Patch Patch;           // likewise
typedef struct Drafting Drafting;     // see config/drafting.h
typedef struct Proof Proof;           // see proof/proof.h

typedef enum { PART_FILE, PART_OVERRIDE, PART_BLOCK, PART_EXTENDS } PartKind;

typedef struct Part Part;
typedef LIST(Part *) Parts;

// A part of the user's own config.
struct Part {
    PartKind kind;
    const Layer *layer;     // the body that it is, or whose "extends" it is an entry of
    const Value *written;   // that entry, also for a file; otherwise NULL
    Extended *extended;     // for PART_EXTENDS
    Parts parts;            // of a file or an override, in the order they apply
    Correction *correction; // for PART_BLOCK; may be NULL
};

// A section's own share of the outline.
typedef struct OutlineRegion {
    const ConfigSection *section;
    struct OutlineRegion *parent;          // NULL for the project's directory
    LIST(struct OutlineRegion *) children; // the nearest regions inside it
    bool is_root;                          // the configs above it do not apply
    Parts files;                           // its top files, less those that it inherits
    Parts blocks;                          // in those files, the blocks that apply nowhere else
    LIST(Patch *) patches;                 // which follow them
    Strings extensions;                    // that are linted everywhere in it
} OutlineRegion;

// A file that stands for all those that the eslintrc treats alike. It need not exist.
typedef struct {
    const char *path;
    const char *host; // for a made-up block of code, the extension of its file; otherwise NULL
    OutlineRegion *region;
    const bool *matched;      // for each selector of the region's array
    size_t matches;           // how many of those are true
    const FileConfig *config; // NULL if the eslintrc does not lint it
    const Effect *effect;     // likewise
    Strings files;            // the first few real ones
} SampleFile;

typedef struct {
    Arena *arena;
    Session *session;
    Host *host;
    Generator *generator; // knows the target versions of ESLint; each draft is written by another
    const char *home;     // the project's directory, where the new files go
    Core *core;           // the project's ESLint
    ConfigSections sections;
    LIST(OutlineRegion *) regions; // each before those inside it
    Map extended;                  // Extended, by what makes two the same
    Map applications; // how often the outline has each of the user's files, by real path

    // What the project's scripts lint besides `eslint .`: globs from `home`, and their extensions.
    Strings more_files, more_extensions;
    const char *ignore_path; // what the scripts pass as --ignore-path, or NULL

    Effects effects;            // of the eslintrc
    LIST(SampleFile *) samples; // in each region, those that match fewest selectors first
    Map samples_by_key;         // by array, extension and the selectors that match
    Buffer sample_key;          // scratch space for such a key
    bool lints_eslintrc;        // a file such as .eslintrc.js is linted

    Drafting *drafting; // used only in config/
    Proof *proof;       // used only in proof/
} Migration;

Migration *migration_new(Session *session);
// Shows what is being done on the terminal's status line.
void migration_report(const Migration *migration, const char *status);
// Puts a request to worker/lint/lint.js, in a process of its own.
const Evaluation *migration_ask_node(const Migration *migration, const Value *request);

static inline const Layer *layer_of(const Entry *entry) {
    return (const Layer *)entry;
}

// Without "plugin:", for the names of variables.
static inline const char *extended_bare_name(const Extended *extended) {
    return extended->name + (extended->origin->node->providing_plugin ? strlen("plugin:") : 0);
}
