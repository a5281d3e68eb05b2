// The state of one export.
//
// In the export of an eslintrc, each section has three lists of blocks: its plugins, its language
// options and its rules. A section whose list starts with all of its parent's adds only the rest.
// Any other has its whole list written, and its directory is left out of the blocks above it.
#pragma once

#include "generate/sections.h"

// One object of the exported array.
typedef struct {
    const char *name;
    Selectors selectors; // all must match, each with its outer ones
    Strings comments;    // that stand above it
    const char *body;    // the members after `files` and `ignores`, as JavaScript
} ExportBlock;

typedef LIST(ExportBlock) ExportBlocks;

typedef enum { BLOCK_PLUGINS, BLOCK_LANGUAGE, BLOCK_RULES, BLOCK_KIND_COUNT } BlockKind;

typedef struct {
    Arena *arena;
    Session *session;
    Host *host;
    Diagnostics *diagnostics;
    Generator *generator;
    Map variables;       // the variable of each module that is loaded, by its file
    Buffer declarations; // the statements above the array

    ConfigSections sections;
    ExportBlocks *blocks[BLOCK_KIND_COUNT]; // by the index of a section
    bool *inherits[BLOCK_KIND_COUNT];       // likewise: its list starts with all of its parent's
} Exporter;

// `home` is the directory where the file will be.
Exporter *exporter_new(Session *session, const char *home);
// The whole file: a comment, the imports, the declarations, `body`, and the helpers that it calls.
Buffer exporter_finish(Exporter *exporter, const char *heading, const char *body);

// Each of these two gives the file's text, which is empty after errors.

// For an eslintrc: a flat config that has every setting written out.
Buffer freeze_config(Exporter *exporter);
// For a flat config: a small one that imports it, and mends its plugin conflicts. `inputs` gets the
// files that must not be overwritten.
Buffer mend_config(Exporter *exporter, Strings *inputs);
